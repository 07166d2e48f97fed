// One state of a graph's colouring or cut.

const EDGE = '#8791a3';
const UNCUT_EDGE = '#c9cfda';

/** @param {Drawing} drawing */
function graphLegend({ edges }) {
  return isCut
    ? [
      ['side 0', 'dot', PALETTE[0]], ['side 1', 'dot', PALETTE[1]], ['cut', 'line', INK], ['uncut', 'line', UNCUT_EDGE],
      ...edges.some(([, , sign]) => sign < 0) ? [['cut, weight below 0', 'line', CONFLICT]] : [],
    ]
    : [
      ...run.clues.some(clue => clue !== 0) ? [['clue', 'square', PALETTE[1]]] : [],
      ['decided', 'dot', PALETTE[1]], ['undecided', 'dot', UNDECIDED], ['conflict', 'ring', CONFLICT],
    ];
}

/**
 * @param {Drawing} drawing @param {Sheet} sheet @param {State} state @param {number | undefined} followed
 * @returns {number[][]} the centre of each vertex
 */
function drawGraph({ points, edges }, { pen, width, height, em }, state, followed) {
  const room = Math.min(width, height);
  const radius = Math.min(1.3 * em, 0.18 * room / Math.sqrt(points.length));
  const side = room - 3 * radius - 4;
  const centres = points.map(([x, y]) => [width / 2 + (x - 0.5) * side, height / 2 + (y - 0.5) * side]);
  const opacity = clamp(11 / Math.sqrt(edges.length), 0.1, 0.8);
  const thickness = clamp(radius / 9, 0.6, 2);
  const segments = (/** @type {(from: number, to: number, sign: number) => boolean} */ test) => edges
    .filter(([from, to, sign]) => test(state.values[from], state.values[to], sign))
    .map(([from, to]) => [...centres[from], ...centres[to]]);
  if (isCut) {
    strokeSegments(pen, segments((from, to) => from === to), UNCUT_EDGE, thickness, Math.min(1, 2 * opacity));
    strokeSegments(pen, segments((from, to, sign) => from !== to && sign >= 0), INK, thickness, opacity);
    strokeSegments(pen, segments((from, to, sign) => from !== to && sign < 0), CONFLICT, thickness, opacity);
  } else {
    strokeSegments(pen, segments(() => true), EDGE, thickness, opacity);
    strokeSegments(pen, segments((from, to) => from === to && from !== 0), CONFLICT, 2.5 * thickness);
  }
  centres.forEach(([x, y], vertex) => drawVertex(pen, state, vertex, x, y, radius));
  if (followed !== undefined) {
    markFollowed(pen, centres[followed], 1.3 * radius + 1);
  }
  if (points.length === 0) {
    write(pen, 'The graph has no vertices', width / 2, height / 2, { size: em });
  }
  return centres;
}

/**
 * @param {CanvasRenderingContext2D} pen @param {State} state @param {number} vertex
 * @param {number} x @param {number} y @param {number} radius
 */
function drawVertex(pen, state, vertex, x, y, radius) {
  const isWrong = clashes(state, vertex);
  const fill = PALETTE[state.values[vertex]];
  pen.beginPath();
  pen.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, run.clues[vertex] === 0 ? radius : 0);
  Object.assign(pen, { fillStyle: fill }).fill();
  Object.assign(pen, { strokeStyle: isWrong ? CONFLICT : '#fff', lineWidth: radius / (isWrong ? 2.5 : 8) }).stroke();
  const letters = [...vertexName(vertex)];
  if (radius >= 8) {
    const style = { size: 0.9 * radius, colour: fill === UNDECIDED ? '#fff' : INK, maxWidth: 1.7 * radius };
    write(pen, letters.length > 4 ? `${letters.slice(0, 3).join('')}…` : letters.join(''), x, y, style);
  }
}
