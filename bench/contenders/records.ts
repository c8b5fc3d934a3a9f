// The peers' classes. They have the fields of those in models.ts, and do not pay for its decorators.

export class Content {
  constructor(
    public type = '',
    public value = '',
  ) {}
}

export class Author {
  constructor(
    public name = '',
    public uri = '',
  ) {}
}

export class Tweet {
  constructor(
    public published?: Date,
    public title = '',
    public content?: Content,
    public language = '',
    public author?: Author,
  ) {}
}

export class Post {
  constructor(
    public title = '',
    public link = '',
    public published?: Date,
    public categories: string[] = [],
  ) {}
}

export class Article {
  constructor(
    public title = '',
    public link = '',
    public description = '',
  ) {}
}

export class Comment {
  constructor(
    public id = 0,
    public who = '',
    public name = '',
    public text = '',
  ) {}
}

export class LineItem {
  constructor(
    public references: string[] = [],
    public numbers: number[] = [],
    public quantities: number[] = [],
    public packaging: string[] = [],
  ) {}
}

export class Point {
  constructor(
    public id: number,
    public lat: number,
    public lon: number,
    public version: number,
    public user: string,
    public visible: boolean,
  ) {}
}

export class Order {
  customer = '';
  placed?: Date;
  sku = '';
  quantity = 0;
  price = 0;
  paid = false;

  constructor(public id: string) {}
}
