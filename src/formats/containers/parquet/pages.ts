// Looks at every page's header before anything is unpacked, as hyparquet sets aside what a header asks for.
import { decompress } from 'fzstd';
import type { ColumnMetaData, Compressors, FileMetaData, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { checkCells, checkLimit } from '../../../data/limits.js';
import { finish } from '../../../data/work.js';
import { RainbowError } from '../../../options/error.js';
import { UNPACKED, viewOf } from '../bytes.js';
import { crc32 } from '../crc.js';
import { gunzip } from '../gzip.js';

/** hyparquet has Snappy itself, and throws if a page does not unpack to the size in its header. */
export const COMPRESSORS: Compressors = {
  GZIP: (bytes) => finish(gunzip(bytes)),
  ZSTD: (bytes, size) => decompress(bytes, new Uint8Array(size)),
};

function checkCodec({ codec }: ColumnMetaData): void {
  if (codec === 'UNCOMPRESSED' || codec === 'SNAPPY' || codec in COMPRESSORS) return;
  throw new RainbowError(
    '',
    `Found a Parquet file compressed with ${codec}. Write it with zstd, Snappy or gzip.`,
  );
}

function countOf(claimed: number | undefined): number {
  if (typeof claimed === 'number' && claimed >= 0) return claimed;
  throw new Error('a page has no valid size');
}

function* pagesOf(bytes: Uint8Array, column: ColumnMetaData): Generator<PageHeader> {
  const start = Number(column.dictionary_page_offset || column.data_page_offset);
  const chunk = bytes.subarray(start, start + Number(column.total_compressed_size));
  const reader = { view: viewOf(chunk), offset: 0 };
  while (reader.offset < chunk.length - 1) {
    const header = parquetHeader(reader);
    const end = reader.offset + countOf(header.compressed_page_size);
    if (header.crc !== undefined && header.crc >>> 0 !== crc32(chunk.subarray(reader.offset, end))) {
      throw new Error('the checksum of a page does not match');
    }
    reader.offset = end;
    yield header;
  }
}

export function checkPages(bytes: Uint8Array, { row_groups: groups }: FileMetaData): void {
  let size = 0;
  let values = 0;
  let entries = 0;
  for (const { meta_data: column } of groups.flatMap(({ columns }) => columns)) {
    if (!column) throw new Error('a column is not described');
    checkCodec(column);
    for (const page of pagesOf(bytes, column)) {
      size += Math.max(countOf(page.uncompressed_page_size), page.compressed_page_size);
      for (const data of [page.data_page_header, page.data_page_header_v2]) {
        values += countOf(data?.num_values ?? 0);
      }
      entries += countOf(page.dictionary_page_header?.num_values ?? 0);
      checkLimit(UNPACKED, 'bytes', size);
      checkCells('the table', Math.max(values, entries));
    }
  }
}
