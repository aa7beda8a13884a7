import { randomUUID } from 'node:crypto';
import { open, readFile, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Memory } from './check.ts';

const Saved = z.object({
  installation: z.string(),
  marks: z.array(z.int()),
  /** When the file itself was created, which a copy does not keep; 0 where the file system cannot say. */
  born: z.number(),
});

/** Keeps a node's marks in `DATA_DIR`, across restarts. Nodes may share the file: the marks of any will do. */
export class MarkRecord {
  private readonly file: string;
  private birthIsKnown = true;

  /** `installation` keeps the marks of one database from being looked for in another. */
  constructor(
    dataDir: string,
    private readonly installation: string,
  ) {
    this.file = join(dataDir, 'marks.json');
  }

  /** A missing or damaged file is an empty memory, which vouches for nothing. */
  async read(): Promise<Memory> {
    try {
      const saved = Saved.parse(JSON.parse(await readFile(this.file, 'utf8')));
      const { birthtimeMs } = await stat(this.file);
      const { marks, born, installation } = saved;
      if (installation === this.installation) return { marks, copied: born !== 0 && born !== birthtimeMs };
    } catch {
      // As below.
    }
    return { marks: [], copied: false };
  }

  async write(marks: number[]): Promise<void> {
    const draft = `${this.file}.${randomUUID()}`;
    const handle = await open(draft, 'wx', 0o600);
    try {
      const first = await handle.stat();
      const born = this.birthIsKnown ? first.birthtimeMs : 0;
      await handle.writeFile(JSON.stringify({ installation: this.installation, marks, born }));
      await handle.sync();
      await rename(draft, this.file);
      // Some systems give the time of the last change in its place, by which every file would pass for a copy.
      if (!this.birthIsKnown || (await handle.stat()).birthtimeMs === born) return;
      this.birthIsKnown = false;
    } finally {
      await handle.close();
      await rm(draft, { force: true });
    }
    await this.write(marks);
  }
}
