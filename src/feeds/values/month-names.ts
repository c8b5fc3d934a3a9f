import { MONTH_NAMES } from '../../binding/internal.js';

/** January first, in lower case and without accents. A slash parts the forms of one name. */
const LANGUAGES = [
  'januar/janner februar marz/maerz/mrz april mai juni juli august september oktober november dezember',
  'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
  'enero febrero marzo abril mayo junio julio agosto septiembre/setiembre octubre noviembre diciembre',
  'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  'gener febrer marc abril maig juny juliol agost setembre octubre novembre desembre',
  'ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie',
  'januari februari maart/mrt april mei juni juli augustus september oktober november december',
  'januari februari marts april maj juni juli augusti september oktober november desember',
  'tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesakuuta heinakuuta elokuuta syyskuuta lokakuuta marraskuuta joulukuuta',
  'januar februar marcius aprilis majus junius julius augusztus szeptember oktober november december',
  'stycznia/styczen lutego/luty marca/marzec kwietnia/kwiecien maja czerwca/czerwiec lipca/lipiec sierpnia/sierpien wrzesnia/wrzesien pazdziernika listopada grudnia/grudzien',
  'ledna/leden unora brezna/brezen dubna/duben kvetna/kveten cervna/cerven cervence/cervenec srpna/srpen zari rijna/rijen listopadu prosince/prosinec',
  'ocak subat mart nisan mayıs haziran temmuz agustos eylul ekim kasım aralık',
  'января/январь февраля/февраль марта апреля/апрель мая/маи июня/июнь июля/июль августа сентября/сентябрь октября/октябрь ноября/ноябрь декабря/декабрь',
  'січня/січень лютого/лютии березня/березень квітня/квітень травня/травень червня/червень липня/липень серпня/серпень вересня/вересень жовтня/жовтень листопада грудня/грудень',
  'ιανουαριου φεβρουαριου μαρτιου απριλιου μαιου ιουνιου ιουλιου αυγουστου σεπτεμβριου οκτωβριου νοεμβριου δεκεμβριου',
];

let months: Map<string, number> | undefined;

/** The month, counted from 1, that a word names or abbreviates. The word is in lower case and without accents. */
export function monthOf(word: string): number | undefined {
  months ??= indexMonths();
  return months.get(word) || undefined;
}

function indexMonths(): Map<string, number> {
  const names = LANGUAGES.flatMap((language) =>
    language.split(' ').flatMap((forms, index) => forms.split('/').map((name) => [name, index + 1] as const)),
  );
  const index = new Map<string, number>();
  for (const [name, month] of names) {
    // An abbreviation that fits two months, as "jui" does, names neither.
    for (const start of abbreviations(name)) index.set(start, (index.get(start) ?? month) === month ? month : 0);
  }
  for (const [name, month] of names) index.set(name, month);
  MONTH_NAMES.forEach((name, month) => {
    for (const start of abbreviations(name)) index.set(start, month + 1);
  });
  return index;
}

function abbreviations(name: string): string[] {
  return Array.from({ length: name.length - 2 }, (_, extra) => name.slice(0, 3 + extra));
}
