import { Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { XmlBody, XmlReply } from 'xmlbind/nest';
import { Receipt, receiptFor } from '../order.js';
import { OrderDto } from './order.dto.js';

@Controller('orders')
class OrdersController {
  @Post()
  @XmlReply(Receipt)
  create(@XmlBody(OrderDto, { maxBytes: 100_000 }) order: OrderDto): Receipt {
    return receiptFor(order);
  }
}

@Module({ controllers: [OrdersController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
app.useGlobalPipes(new ValidationPipe());
await app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}`);
