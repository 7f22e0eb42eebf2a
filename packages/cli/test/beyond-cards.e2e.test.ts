import { describe, expect, test } from 'vitest';
import { desk, exampleText } from './command.js';

const sixLegs = exampleText('six-legs.json');

const largeIds = JSON.stringify({
  nodes: [
    { id: 20_001, kind: 'boundary', name: '=West, gate' },
    { id: 20_002, kind: 'boundary' },
  ],
  streets: {
    links: [
      { upNode: 20_001, downNode: 1, receivers: { through: 500_000 } },
      { upNode: 1, downNode: 500_000, length: 500, receivers: { through: 20_002 } },
    ],
  },
  periods: [{ seconds: 120, entries: [{ upNode: 20_001, downNode: 1, vehiclesPerHour: 600 }] }],
});

describe('a .trf file', () => {
  test('is not written with large node ids until they are renumbered', () => {
    const { corsim, read, list } = desk({ 'a.json': largeIds });
    const refused = corsim('convert', 'a.json', 'b.trf');
    expect([refused.status, list()]).toEqual([1, ['a.json']]);
    expect(refused.stderr).toContain('--renumber');

    expect(corsim('convert', 'a.json', 'b.trf', '--renumber').stdout).toContain('Renumbered 3 nodes.');
    expect(read('b.nodes.csv').split('\r\n')).toEqual([
      'Was,Node,Kind,Name',
      `20001,8000,boundary,"'=West, gate"`,
      '20002,8001,boundary,',
      '500000,2,internal,',
      '',
    ]);
    expect(corsim('b.trf', 'csv').status).toBe(0);
  });

  test('is not written with a U-turn, and nor is the table of nodes', () => {
    const { corsim, list } = desk({ 'a.json': sixLegs });
    const { status, stderr } = corsim('convert', 'a.json', 'b.trf', '--renumber');
    expect([status, list()]).toEqual([1, ['a.json']]);
    expect(stderr).toContain('cannot hold the U-turn');
  });
});

test('binary files are refused with the command that renumbers, and then say what they leave out', () => {
  const { corsim, list } = desk({ 'a.json': sixLegs });
  const refused = corsim('a.json', 'tsd');
  expect([refused.status, list()]).toEqual([1, ['a.json']]);
  const [, command] = /renumbered copy: corsim (.*)/.exec(refused.stderr)!;
  expect(corsim(...command.split(' ')).status).toBe(0);

  const { status, stderr } = corsim('a.renumbered.json', 'tid');
  expect(status).toBe(0);
  expect(stderr).toContain('each U-turn as a left turn');
});

test('a count of U-turns is held against the U-turns of a link that has them', () => {
  const counts = 'upNode,downNode,start,end,movement,volume\n100010,100000,0,3600,U,20\n100010,100000,0,3600,L,45\n';
  const { corsim, read } = desk({ 'a.json': sixLegs, 'counts.csv': counts });
  const { stderr } = corsim('validate', 'a.json', 'counts.csv', '--runs', '2', '--output', 'a.validation.html');
  expect(stderr).not.toContain('added to the left turns');
  expect(read('a.validation.html')).toContain('U-turn');
});
