import { IsEmail, Min, ValidateNested } from 'class-validator';
import { XmlAttr, XmlPath, XmlRoot, XmlTag, xs } from 'xmlbind';

export class LineDto {
  @XmlAttr('sku') sku!: string;
  @XmlAttr('quantity', xs.int) @Min(1) quantity!: number;
  @XmlPath('.') name!: string;
}

@XmlRoot('order')
export class OrderDto {
  @XmlAttr('id') id!: string;
  @XmlPath('email') @IsEmail() email!: string;
  @XmlTag('line', () => [LineDto], { min: 1 }) @ValidateNested() lines: LineDto[] = [];
}
