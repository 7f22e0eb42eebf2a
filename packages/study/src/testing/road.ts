/** Ten minutes of random arrivals on half a mile of street. */
export const ROAD = {
  run: { entryHeadways: { distribution: 'erlang', erlangShape: 1 } },
  streets: {
    links: [
      { upNode: 8001, downNode: 1, lanes: 1, receivers: { through: 2 } },
      { upNode: 1, downNode: 2, lanes: 1, length: 2640, receivers: { through: 8002 } },
    ],
  },
  periods: [{ seconds: 600, entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour: 600 }] }],
};
