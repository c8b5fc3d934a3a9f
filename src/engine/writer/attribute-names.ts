/** Up to this many, comparing with each is quicker than a set. */
const FEW = 16;

/** The expanded names of the open start tag's attributes, which must all differ (Namespaces §6.3). */
export class AttributeNames {
  private readonly localNames: string[] = [];
  private readonly namespaces: string[] = [];
  private count = 0;
  private more: Set<string> | undefined;

  clear(): void {
    this.count = 0;
    this.more = undefined;
  }

  /** Gives `false` if the tag has the name already. */
  add(localName: string, namespace: string): boolean {
    for (let index = 0; index < this.count; index++) {
      if (this.localNames[index] === localName && this.namespaces[index] === namespace) return false;
    }
    if (this.count < FEW) {
      this.localNames[this.count] = localName;
      this.namespaces[this.count++] = namespace;
      return true;
    }
    this.more ??= new Set();
    return this.more.size < this.more.add(`${localName} ${namespace}`).size;
  }
}
