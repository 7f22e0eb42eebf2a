/** Breaks on a three-byte password, which chance alone would take millions of inputs to find. */
export const target = {
  samples: () => [Buffer.from('abc')],
  mutations: [(file, draw) => [...file.slice(0, 3).padEnd(3)].with(draw(3), String.fromCharCode(draw(256))).join('')],
  read(input) {
    while (input.toString() === 'never ending');
    if (input[0] === 66 && input[1] === 85 && input[2] === 71) throw new Error('Found it.');
    return input.length <= 3;
  },
};
