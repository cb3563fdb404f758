import { expect } from '@open-wc/testing';
import { readTable } from 'hot-grid/csv';

const bytes = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer);
const CYRILLIC = bytes('a\n\xc4\xe0');
const failure = (input, options) => readTable(input, options).then(() => 'no error', String);

describe("a file's charset", () => {
  const carriers = {
    Blob: (body, type) => new Blob([body], { type }),
    File: (body, type) => new File([body], 'a.csv', { type }),
    Response: (body, type) => new Response(body, { headers: { 'content-type': type } }),
  };
  for (const [name, carry] of Object.entries(carriers)) {
    it(`counts in a ${name}`, async () => {
      const { data, warnings } = await readTable(carry(CYRILLIC, 'text/csv; header=present; Charset="Windows-1251"'));
      expect([data, warnings]).to.eql([[{ a: 'Да' }], []]);
    });
  }

  const cases = [
    ['counts in JSON', bytes('[{"a":"\x93\xfa"}]'), 'shift_jis', '日'],
    [
      'counts for UTF-16 that has few zeros',
      utf16('a\n日本語日本語日本語日本語日本語日本語'),
      'utf-16le',
      '日本語'.repeat(6),
    ],
    ["counts by its code page's number", bytes('a\n\x93\xfa'), 'CP932', '日'],
    ['gives way to a byte-order mark', '\ufeffa\nДа', 'windows-1251', 'Да'],
    ['gives way to the option', CYRILLIC, 'koi8-r', 'Да', /^$/, { encoding: 'windows-1251' }],
    ['is passed over if it is unknown', 'a\nДа', 'klingon', 'Да', /"klingon", which is not known/],
    ['is passed over if it says UTF-8 and is not', bytes('a\nCr\xe8me'), 'utf-8', 'Crème', /Windows-1252/],
    ['is passed over if it says ASCII', 'a\nCrème', 'us-ascii', 'Crème'],
    ['is passed over if it says Latin-1 of UTF-8', 'a\nCrème', 'iso-8859-1', 'Crème', /read as UTF-8/],
    ['is passed over if the text is surely UTF-8', 'a\nМосква', 'windows-1251', 'Москва', /read as UTF-8/],
    ['is passed over if it says UTF-16 of single bytes', 'a\nx', 'utf-16', 'x', /does not look like/],
    ['counts if the text is UTF-8 by chance', bytes('a\n\xd1\xa7\xd0\xa3'), 'gbk', '学校', /may be UTF-8/],
  ];
  for (const [name, body, charset, value, warning = /^$/, options] of cases) {
    it(name, async () => {
      const { data, warnings } = await readTable(new Blob([body], { type: `text/csv;charset=${charset}` }), options);
      expect(data).to.eql([{ a: value }]);
      expect(warnings.join()).to.match(warning);
    });
  }
});

describe('a response', () => {
  it('is refused if it failed, is too large or has been read', async () => {
    expect(await failure(new Response('a', { status: 404 }))).to.contain('the server answered 404');
    expect(await failure(new Response('a', { headers: { 'content-length': '300000000' } }))).to.contain('limit is');
    const used = new Response('a');
    await used.text();
    expect(await failure(used)).to.contain('already been read');
  });

  it('can be stopped while it arrives', async () => {
    const stopper = new AbortController();
    const endless = new ReadableStream({ start: (stream) => stream.enqueue(bytes('a\n1\n')) });
    const response = new Response(endless, { headers: { 'content-length': '8' } });
    const progress = [];
    const onProgress = (fraction) => {
      progress.push(fraction);
      stopper.abort();
    };
    expect(await failure(response, { signal: stopper.signal, onProgress })).to.contain('AbortError');
    expect(progress).to.eql([0.25]);
  });
});
