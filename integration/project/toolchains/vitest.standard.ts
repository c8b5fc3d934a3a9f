import { transform } from 'esbuild';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [
    {
      name: 'standard-decorators',
      enforce: 'pre',
      transform(code, id) {
        if (!id.endsWith('.ts') || !code.includes('@')) return null;
        return transform(code, { loader: 'ts', target: 'es2022', sourcefile: id, sourcemap: true });
      },
    },
  ],
});
