import { Controller, Module, Post, UseInterceptors } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { type Receipt, receiptFor } from '../order.js';
import { OrderDto } from './order.dto.js';
import { XmlBody } from './xml-body.js';
import { XmlReply } from './xml-reply.js';

@Controller('orders')
class OrdersController {
  @Post()
  @UseInterceptors(XmlReply)
  create(@XmlBody(OrderDto) order: OrderDto): Receipt {
    return receiptFor(order);
  }
}

@Module({ controllers: [OrdersController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
await app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}`);
