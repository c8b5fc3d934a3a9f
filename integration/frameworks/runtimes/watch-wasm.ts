/** How often a function of a WebAssembly instance has been called. Import this before xmlbind. */
export const wasm = { calls: 0 };

const counted = (member: unknown) =>
  typeof member !== 'function'
    ? member
    : (...values: unknown[]) => {
        wasm.calls++;
        return member(...values);
      };

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, parameters) {
    const { exports } = Reflect.construct(Instance, parameters);
    return { exports: Object.fromEntries(Object.entries(exports).map(([name, member]) => [name, counted(member)])) };
  },
});
