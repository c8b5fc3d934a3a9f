/** What went wrong, for programs to switch on. A code keeps its meaning; later releases may add more. */
export type XmlErrorCode =
  // The calling program
  | 'invalid-argument'
  | 'invalid-path'
  | 'invalid-rule'
  | 'invalid-model'
  | 'handler-failed'
  // Getting the text
  | 'aborted'
  | 'source-failed'
  | 'unknown-encoding'
  | 'encoding-mismatch'
  | 'undecodable-bytes'
  // Well-formedness
  | 'no-root'
  | 'truncated'
  | 'outside-root'
  | 'invalid-character'
  | 'invalid-name'
  | 'invalid-markup'
  | 'invalid-declaration'
  | 'invalid-doctype'
  | 'invalid-attribute'
  | 'duplicate-attribute'
  | 'mismatched-tag'
  | 'invalid-reference'
  | 'undefined-entity'
  | 'external-entity'
  | 'invalid-entity'
  | 'undeclared-prefix'
  | 'invalid-namespace'
  | 'limit-exceeded'
  // Pulling and writing
  | 'unexpected-token'
  | 'invalid-write'
  | 'sink-failed'
  // Binding
  | 'wrong-root'
  | 'missing-field'
  | 'invalid-value'
  | 'empty-value'
  | 'wrong-count'
  | 'unknown-content'
  | 'unknown-type'
  | 'duplicate-key'
  | 'duplicate-id'
  | 'dangling-reference'
  | 'unwritable-path'
  | 'cycle'
  | 'multiple-errors'
  // Validation
  | 'unexpected-content'
  | 'missing-content'
  // HTTP
  | 'unsupported-media-type'
  // Feeds
  | 'not-a-feed'
  // SOAP
  | 'not-an-envelope'
  | 'invalid-attachment'
  // Code generation
  | 'invalid-schema'
  | 'unresolved-reference'
  | 'unsupported-schema'
  | 'output-conflict';
