import { Controller, Get, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiProperty } from '@nestjs/swagger';
import { Exclude, Transform, Type } from 'class-transformer';
import { Allow, IsEmail, IsInstance, IsOptional, Min, ValidateNested } from 'class-validator';
import { XmlAttr, XmlError, XmlPath, XmlRoot, XmlTag, type XsDateTime, xs } from 'xmlbind';
import { XmlBody, XmlReply } from 'xmlbind/nest';

export class Line {
  @XmlAttr('quantity') @Min(1) quantity: number;
  @XmlPath('.') @Allow() name: string;
}

@XmlRoot('order', {
  afterRead(order: Order) {
    if (order.id === 13n) throw new XmlError('invalid-value', 'No order has this number.');
  },
})
export class Order {
  @XmlAttr('id', BigInt) @Allow() id: bigint;
  @XmlPath('customer/email') @IsEmail() @ApiProperty({ description: 'Where the receipt goes' }) email: string;
  @XmlPath('home', URL) @IsInstance(URL) home: URL;
  @XmlPath('logo', Uint8Array) @IsInstance(Uint8Array) logo: Uint8Array;
  @XmlPath('due', xs.date) @Allow() due: XsDateTime;
  @XmlPath('sent', Date) @Allow() sent: Date;
  @XmlPath('mirror', [URL], { key: '@name' }) @Allow() mirrors: Map<string, URL>;
  @XmlTag('line', () => [Line], { min: 1 }) @ValidateNested() @Type(() => Line) lines: Line[];

  @XmlPath('note', String, { optional: true })
  @Transform(({ value }) => `${value}!`, { toClassOnly: true })
  @IsOptional()
  note?: string;
}

/** It has no decorator of class-validator. */
@XmlRoot('ping')
export class Ping {
  @XmlAttr('count') count: number;
  @XmlAttr('token', String, { optional: true, readOnly: true }) @Exclude({ toPlainOnly: true }) token?: string;
}

/** What the handlers have been given. */
export const received: object[] = [];

@Controller()
export class OrdersController {
  @Post('orders')
  @XmlReply(Order)
  @ApiCreatedResponse({ type: Order })
  create(@XmlBody() order: Order): Order {
    received.push(order);
    return order;
  }

  @Post('pings')
  @XmlReply(Ping, { json: false, declaration: false })
  ping(@XmlBody(Ping, { json: false, maxBytes: 100 }) ping: Ping): Ping {
    return ping;
  }

  @Get('pings')
  @XmlReply(Ping, { declaration: false })
  latest(): Ping {
    return { count: 2, token: 'secret' };
  }
}
