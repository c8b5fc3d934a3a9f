/** A language that was written in legacy encodings. */
export interface Language {
  readonly script: 'latin' | 'alphabet' | 'east-asian';
  /** Its usual encodings, the commonest first. */
  readonly encodings: readonly string[];
  /** Its characters beyond ASCII in lower case, the commonest first. For East Asia, only the commonest. */
  readonly characters: string;
  /** Its other characters. */
  readonly others?: RegExp;
}

const latin = (encodings: string, languages: string): Language[] =>
  languages.split(' ').map((characters) => ({ script: 'latin', encodings: encodings.split(' '), characters }));

const HAN = /[\u4e00-\u9fff]/;

/** The languages that `guessEncoding` knows. */
export function languages(): Language[] {
  return [
    // French, German, Spanish, Portuguese, Italian and Catalan, Danish, Swedish, Icelandic, Estonian, Dutch, Albanian.
    ...latin(
      'windows-1252',
      'éèàêçôîùâûœïë üäößé óáíéñúüºª ãçéáíóõêúàâôºª àèéòóùìíçúï åøæé äöåé ðáíþóæöúýé äõüöšž ëéïèöüá ëç',
    ),
    // A feed that mixes them.
    ...latin('windows-1252', 'éáäüóíöèàåøçñãêúßæôâõîòùìûëï'),
    // Czech, Slovak, Polish, Hungarian, Slovene and Croatian, Romanian.
    ...latin('windows-1250 iso-8859-2', 'íáéěřýčžšůúňťďó áíýčéžúšľťôňóäďĺŕ łęąóżśćńź áéöóőüíúű čšžćđ ăîţşâ'),
    ...latin('windows-1254', 'ıüşçğöİâî'),
    ...latin('windows-1257', 'ėšųįąžūčę āēīšūņļžķčģ'),
    {
      script: 'alphabet',
      encodings: ['windows-1251', 'koi8-r', 'ibm866', 'iso-8859-5'],
      characters: 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё',
    },
    // Ukrainian, then Bulgarian, Serbian and Macedonian together.
    { script: 'alphabet', encodings: ['windows-1251', 'koi8-u'], characters: 'оанивітерсклудмпязьбгчхйцюжїєшщфґў' },
    { script: 'alphabet', encodings: ['windows-1251'], characters: 'аоеинтрсвлкдпмзуяјгъбчцшжйщфхњћљюђќџѓ' },
    { script: 'alphabet', encodings: ['windows-1253', 'iso-8859-7'], characters: 'αοτεινσρηπκμυςλίόάέδγήωύχθφώβξζψϊΐ' },
    { script: 'alphabet', encodings: ['windows-1255'], characters: 'יוהלמאתרבשנעםדקחכפסןגטצזךףץ' },
    {
      script: 'alphabet',
      encodings: ['windows-1256', 'iso-8859-6'],
      characters: 'اليمونرتبةدعسفهكقأحجشطصخإىز،ضذثغئءظآؤپکگچژ؟',
    },
    {
      script: 'alphabet',
      encodings: ['windows-874'],
      characters: 'านร่อกเง้มยัลวีทดิตสะหบปคไแจขพชใืุ็ู์ำโถผึซญษณศธภฟฐฉๆฝฮ๊ฤฎฏฒฑ๋ฯ',
    },
    {
      script: 'east-asian',
      encodings: ['gb18030'],
      others: HAN,
      characters:
        '，的。一是在不了有、和人中大为上个国我以要他时来用们生到作地于出就分对成会可发年能下过子说产面方后多定行学法所' +
        '得经之进着等部家电力如水化高自理小现实加都体机当使点从业本开合还前日事新天文网无界世你好信息：',
    },
    {
      script: 'east-asian',
      encodings: ['big5'],
      others: HAN,
      characters:
        '，的。一是在不了有、和人中大為上個國我以要他時來用們生到作地於出就分對成會可發年能下過子說產面方後多定行學法所' +
        '得經之進著等部家電力如水化高自理小現實加都體機當使點從業本開合還前日事新天文網無界世你好台資：',
    },
    {
      script: 'east-asian',
      encodings: ['shift_jis', 'euc-jp'],
      others: /[\u3041-\u30ff\u4e00-\u9fff]/,
      characters:
        'の、にいたはをーとがしでて。なるまンすかれっらもスりこトルんさイうあくラきリけだクッつよせシめドタフえロわちお' +
        'プアレそジマどテコ日本人年大会国新一中出事時月語',
    },
    {
      script: 'east-asian',
      encodings: ['euc-kr'],
      others: /[\uac00-\ud7a3]/,
      characters:
        '이다의는에을하지가고한로기를사서은리수대자도니시스정있어인일나해부적으아상보전습제용국합구들라주성장과요세안',
    },
  ];
}
