import type {
  AttributeDefinition,
  ElementDefinition,
  Key,
  LiteralDefinition,
  SchemaDefinition,
  TypeReference,
} from '../definition.js';
import type { AttributeUse, ElementDeclaration, SchemaType } from './declarations.js';
import type { Literal, TextType } from './text-type.js';

/** Where a type that is being built gets the components that its definition refers to. */
export interface ComponentSource {
  readonly definition: SchemaDefinition;
  type(reference: TypeReference): SchemaType;
  simpleType(reference: TypeReference): SchemaType & { readonly text: TextType };
  element(definition: ElementDefinition): ElementDeclaration;
  substitutesOf(key: Key): ElementDeclaration[];
  attribute(definition: AttributeDefinition): AttributeUse;
  literal(definition: LiteralDefinition): Literal;
}
