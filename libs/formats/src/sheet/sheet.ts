import type { Format } from '../reading/format';
import { findHeader, type Header, readRows } from './csv';
import { TaskList } from './task-list';

/** A list of tasks as separated text. */
export const csv: Format = {
  name: 'CSV',
  recognises: (file) => !/^\s*(<[?!\w]|[[{]\s*["{[])/.test(file.head) && findHeader(file) !== null,
  async read(file, report) {
    const header = findHeader(file) as Header;
    const list = new TaskList(file.title, header.cells, report);
    await readRows(file, header, (cells, row) => list.addRow(cells, row));
    return [list.finish()];
  },
};
