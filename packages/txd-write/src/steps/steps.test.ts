import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readStepIndex, readTimeSteps, writeTimeSteps, type TimeStepOptions } from '../index.js';
import { memoryFiles, readAll } from '../testing/files.js';
import { fullStep } from '../testing/full-step.js';

const STEP_BYTES = 324;
const steps = [0, 1, 2, 3, 4].map(fullStep);

function written(options?: TimeStepOptions, content = steps) {
  const files = memoryFiles();
  writeTimeSteps(content, files.open, options);
  return files;
}

function changed(change: (bytes: Buffer) => void) {
  const bytes = written().get('.ts0');
  change(bytes);
  return readAll(readTimeSteps(bytes));
}

describe('writing', () => {
  test('each field of each message lies where the format puts it', () => {
    const field = (size: number, write: 'writeUInt8' | 'writeUInt16LE' | 'writeUInt32LE' | 'writeFloatLE') => {
      return (...values: number[]) => {
        const bytes = Buffer.alloc(size * values.length);
        values.forEach((value, i) => bytes[write](value, size * i));
        return bytes;
      };
    };
    const [u8, u16] = [field(1, 'writeUInt8'), field(2, 'writeUInt16LE')];
    const [u32, f32] = [field(4, 'writeUInt32LE'), field(4, 'writeFloatLE')];
    const incidentAttributes = [13100, 13101, 13102, 13103, 13104, 13105, 13106, 13107, 13108, 13109, 13500, 13501];
    const expected = [
      [Buffer.from('5.01_01-NOV-04\0L')],
      [u32(3001, 70, 0, 14000, 1, 18000), u16(1, 0, 1), u32(34000), u16(2, 1, 34500, 0, 1), u32(70010025), u16(1)],
      [u32(70001), u8(1, 2, 35, 9, 3), u32(66000), u16(8004), u8(4, 5, 256 - 7, 200, 6, 8), u16(7010)],
      [u32(70000, 70002), u8(11)],
      [u32(3001, 94, 0, 14400, 1, 13000), u16(2, 12, ...incidentAttributes, 0, 1)],
      [u32(3, 3, 70010025), u16(1), f32(120.5, 40), u32(30, 600), f32(1500, 10), u16(8, 1, 1), u32(9), u16(2)],
      [u32(3003, 8, 0, 14000, 1)],
      [u32(3001, 36, 0, 14200, 1, 18000), u16(1, 1, 18500, 0, 1), u32(50001), u16(3, 0, 2, 1, 4)],
      [u32(3001, 36, 0, 14300, 1, 18000), u16(1, 1, 18500, 0, 1), u32(300031), u16(4, 4, 2, 4, 4)],
      [u32(3003, 8, 0, 14200, 1)],
    ];
    const files = written({}, [fullStep(0)]);
    expect(files.get('.ts0')).toEqual(Buffer.concat(expected.flat()));
    expect(files.get('.tsi')).toEqual(u32(0, 16, 16 + 82 + 106 + 20));
  });

  test('a step that would pass the limit starts a new file, which has no header', () => {
    const files = written({ maxFileBytes: 2 * STEP_BYTES });
    const data = ['.ts0', '.ts1', '.ts2'].map(files.get);
    expect(files.extensions()).toEqual(['.ts0', '.ts1', '.ts2', '.tsi']);
    expect(data.map(({ length }) => length)).toEqual([16 + STEP_BYTES, 2 * STEP_BYTES, 2 * STEP_BYTES]);
    expect([...readStepIndex(files.get('.tsi'))].map(Object.values)).toEqual([
      [0, 16, 224],
      [1, 0, 208],
      [1, 324, 532],
      [2, 0, 208],
      [2, 324, 532],
    ]);
    expect([...readTimeSteps(...data)]).toEqual(steps);
  });

  test('a step larger than the limit has a file to itself', () => {
    expect(written({ maxFileBytes: 1 }, steps.slice(0, 2)).extensions()).toEqual(['.ts0', '.ts1', '.tsi']);
  });

  test('signals that go away in the last step do not make the file look cut off', () => {
    const content = [fullStep(0), { ...fullStep(1), signals: [], meters: [] }];
    expect([...readTimeSteps(written({}, content).get('.ts0'))]).toEqual(content);
  });

  test('what the format cannot hold is refused', () => {
    expect(() => written({ maxFileBytes: 2 ** 31 })).toThrow('maxFileBytes');
    expect(() => written({}, [fullStep(1)])).toThrow('the next is 0, not 1');
    const links = [{ upNode: 1, downNode: 10000, vehicles: [] }];
    expect(() => written({}, [{ ...fullStep(0), links }])).toThrow('Link (1,10000)');
  });
});

describe('reading', () => {
  test('pieces of any size give the same steps, even if their memory is reused', () => {
    const bytes = written().get('.ts0');
    function* pieces(size: number) {
      const piece = Buffer.alloc(size);
      for (let at = 0; at < bytes.length; at += size) yield piece.subarray(0, bytes.copy(piece, 0, at));
    }
    for (const size of [1, 7, 324, 5000]) expect([...readTimeSteps(pieces(size))]).toEqual(steps);
  });

  test('a file cut at any byte gives its whole steps, and then says where it ends', () => {
    const bytes = written().get('.ts0');
    // The first step has no earlier one to show that signals are due.
    const looksWhole = (length: number) => length % STEP_BYTES === 16 || length === 224;
    for (let length = 0; length < bytes.length; length++) {
      const { parts, error } = readAll(readTimeSteps(bytes.subarray(0, length)));
      if (looksWhole(length)) expect(error).toBeUndefined();
      else expect(error).toMatchObject({ isCutOff: true, offset: length, extension: '.ts0' });
      if (length !== 224) expect(parts.length).toBe(Math.max(0, Math.floor((length - 16) / STEP_BYTES)));
    }
  });

  test.each([0, 69, 71, 2 ** 31, 2 ** 32 - 1])('a false length of %i is reported at its own offset', (length) => {
    const { parts, error } = changed((bytes) => bytes.writeUInt32LE(length, 16 + STEP_BYTES + 4));
    expect(parts).toHaveLength(1);
    expect(error?.message).toMatch(/^The \.ts0 file is corrupt at byte 344: the message's length/);
  });

  test('a false length stops the reader at once, and the source is closed', () => {
    const bytes = written().get('.ts0');
    bytes.writeUInt32LE(2 ** 32 - 1, 20);
    const log: string[] = [];
    function* source() {
      try {
        yield bytes;
        log.push('asked for more');
      } finally {
        log.push('closed');
      }
    }
    expect(readAll(readTimeSteps(source())).error?.offset).toBe(20);
    expect(log).toEqual(['closed']);
  });

  test('other faults are named', () => {
    expect(changed((bytes) => bytes.write('PK')).error?.message).toContain('byte 0: it does not start with');
    expect(changed((bytes) => bytes.write('B', 15)).error?.message).toContain('big-endian');
    expect(changed((bytes) => bytes.fill(0, 340)).error?.message).toContain('byte 340: a message starts with');
    expect(changed((bytes) => bytes.writeUInt32LE(13000, 28)).error?.message).toContain('13000 does not belong');
    expect(changed((bytes) => bytes.writeUInt16LE(33000, 46)).error?.message).toContain('byte 46: expected the code');
  });

  test('a later file that does not follow on is refused', () => {
    const files = written({ maxFileBytes: 2 * STEP_BYTES });
    expect(readAll(readTimeSteps(files.get('.ts0'), files.get('.ts2'))).error?.message).toBe(
      'The .ts1 file is corrupt at byte 8: expected step 1, but found step 3.',
    );
  });

  test('any damage leaves the steps before it intact, and raises no other kind of error', () => {
    const damage = fc.tuple(fc.nat(16 + 5 * STEP_BYTES - 5), fc.uint8Array({ minLength: 1, maxLength: 4 }));
    const survives = fc.property(damage, ([at, noise]) => {
      const before = Math.max(0, Math.floor((at - 16) / STEP_BYTES));
      expect(changed((bytes) => bytes.set(noise, at)).parts.slice(0, before)).toEqual(steps.slice(0, before));
    });
    fc.assert(survives, { seed: 5, numRuns: 500 });
  });

  test('an index that ends inside an entry is cut off', () => {
    const { parts, error } = readAll(readStepIndex(written().get('.tsi').subarray(0, 30)));
    expect(parts).toHaveLength(2);
    expect(error?.message).toBe('The .tsi file is cut off at byte 30: it ends inside an entry.');
  });
});
