import { marshal, type Related, toPlain, unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';

class Item {
  @XmlAttr('id', BigInt) id!: bigint;
  @XmlPath('title', String) title!: string;
  @XmlPath('note', String, { optional: true }) note?: string;
  @XmlTag('shelf', () => Shelf, { optional: true }) annex?: Related<Shelf>;
}

class Book extends Item {
  @XmlAttr('format') format = 'paper';
  @XmlPath('price', Number) price!: number;
  @XmlPath('added', Date) added!: Date;
  @XmlPath('tag', [String]) tags: string[] = [];
}

@XmlRoot('shelf', { xmlns: 'urn:library' })
class Shelf {
  @XmlAttr('open', Boolean) open = false;
  @XmlTag('book', () => [Book]) books: Book[] = [];
}

const xml = `<shelf xmlns="urn:library" open="1">
  <book id="9007199254740993">
    <added>2024-06-04T09:00:00-07:00</added><price>7.50</price><title>00420</title><tag>é</tag><shelf/>
  </book>
</shelf>`;

const shelf = unmarshal(Shelf, xml);
const [book] = shelf.books;

export const outcome = {
  plain: toPlain(shelf),
  kinds: [book, book.id, book.added, book.annex].map((value) => value?.constructor.name),
  again: toPlain(unmarshal(Shelf, marshal(shelf))),
};
