import { expect } from '@open-wc/testing';
import { readTable } from 'hot-grid/csv';
import { createGrid } from '../support/grid.js';

/** Browsers encode only UTF-8, so each character is looked up among all that the decoder gives. */
function encode(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = 0xfefe; code > 0; code--) {
    if (code > 0xff && code < 0x8140) continue;
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Uint8Array.from([...text].flatMap((character) => codes.get(character)));
}

describe('a file in a legacy code page', () => {
  const FILES = {
    'windows-1251': 'имя,город\nАнна,Москва\nИван,Казань',
    gbk: '姓名,城市\n王伟,北京\n李娜,上海',
    shift_jis: '名前,都市\n田中,東京\nさくら,大阪',
    'euc-kr': '이름,도시\n김민수,서울\n이지은,부산',
    big5: '姓名,城市\n陳大文,台北市\n林小美,高雄市',
    'windows-1250': 'jméno,město\nTomáš,Plzeň\nJiří,Přerov\nAleš,Žatec',
    'windows-1252': 'prénom,ville\nZoë,Besançon\nJürgen,Köln\nBjørn,São Paulo',
  };
  for (const [encoding, text] of Object.entries(FILES)) {
    it(`is read as ${encoding}, with a warning that says so`, async () => {
      const table = await readTable(encode(text, encoding));
      expect([table.encoding, table.data]).to.eql([encoding, (await readTable(text)).data]);
      expect(table.warnings.join().toLowerCase()).to.contain(`taken to be ${encoding}`);
    });
  }

  const SHORT = [
    ['windows-1250', 'Łukasz', 'Wrocław'],
    ['windows-1250', 'Paweł', 'Kraków'],
    ['windows-1250', 'Jiří', 'Litoměřice'],
    ['windows-1250', 'Gergő', 'Pécs'],
    ['windows-1254', 'Ayşe', 'İzmir'],
    ['windows-1254', 'Yılmaz', 'Muğla'],
    ['windows-1257', 'Žydrūnas', 'Panevėžys'],
    ['windows-1252', 'Søren', 'García'],
    ['windows-1252', 'Crème', 'Sète'],
    ['windows-1252', 'Þórður', 'Reykjavík'],
    ['windows-1252', 'Simões', 'São Paulo'],
    ['windows-1252', 'Öl', '5 cm³'],
  ];
  for (const [encoding, name, place] of SHORT) {
    it(`is known by its alphabet, with only ${name} and ${place} in it`, async () => {
      const { data } = await readTable(encode(`name,place\n${name},${place}`, encoding));
      expect(data).to.eql([{ name, place }]);
    });
  }

  it('follows the language of the grid or the page where it could be in several', async () => {
    const opened = async (word, encoding, lang, settings = {}) => {
      const grid = Object.assign(createGrid(settings), { lang });
      await grid.loadFile(new Blob([encode(`word\n${word}`, encoding)]));
      return grid.data[0].word;
    };
    expect(await opened('Gdańsk', 'windows-1250', 'pl-PL')).to.equal('Gdańsk');
    expect(await opened('Přerov', 'windows-1250', 'en', { locale: 'cs-CZ' })).to.equal('Přerov');
    expect(await opened('Klaipėda', 'windows-1257', 'lt')).to.equal('Klaipėda');
    expect(await opened('Besançon', 'windows-1252', 'pl')).to.equal('Besançon');
  });

  it('is known by a few words far down a long file', async () => {
    const { data } = await readTable(encode(`id,city\n${'1,Oslo\n'.repeat(30_000)}2,Нижний Новгород`, 'windows-1251'));
    expect(data.at(-1).city).to.equal('Нижний Новгород');
  });
});
