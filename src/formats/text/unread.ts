// Text formats that we know and do not read. Read as a table, they would give nonsense or a puzzling message.
import { RainbowError } from '../../options/error.js';

const UNREAD: [start: RegExp, kind: string, advice: string][] = [
  [/^BEGIN:VCALENDAR/i, 'an iCalendar file', 'Export the calendar as CSV.'],
  [/^BEGIN:VCARD/i, 'a vCard file', 'Export the contacts as CSV.'],
  [
    /^<([!?]|(html|head|body|title|meta|h1|div|table|svg)\b)/i,
    'an HTML or XML page',
    'Check the address, or put the <table> inside the tag.',
  ],
  [/^\{\\rtf/, 'an RTF document', 'Save it as plain text.'],
  [/^(%YAML|---\r?\n(- )?[\w-]+:)/, 'a YAML file', 'Convert it to JSON.'],
  [
    /^(--.*\s+){0,20}(CREATE TABLE|INSERT INTO|BEGIN TRANSACTION|PRAGMA \w+=)/,
    'an SQL dump',
    'Export the table as CSV.',
  ],
  [
    /^# (HELP \w+ .*\r?\n# )?TYPE \w+ (counter|gauge|histogram|summary|untyped)/,
    "Prometheus's text format",
    'Export a query as CSV.',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file that it stands for.'],
];

export function refuseFormat(kind: string, advice: string): never {
  throw new RainbowError('', `Found ${kind}, which is not read. ${advice}`);
}

export function refuseUnread(text: string): void {
  const start = text.trimStart().slice(0, 2000);
  for (const [pattern, kind, advice] of UNREAD) if (pattern.test(start)) refuseFormat(kind, advice);
}
