// The plots made of lines: the score, the phases and the remainders.

/** With less room than this for a state, in ems, the lines between states fade, or they would fill the plot. */
const ROOM_FOR_JUMPS = 0.7;

/** A phase's byte b stands for ξ = b/64 − 2. @param {number} byte */
const phaseOf = byte => byte / 64 - 2;

/** @param {number} byte */
const spinOf = byte => byte >= 128 ? 1 : -1;

const staysBetweenPoles = run.states.every(state => state.phases.every(byte => Math.abs(phaseOf(byte)) <= 1));

/** Spins that share a level are drawn up to this far from it, in units of ξ, so that a crowd shows as a band. */
const SPREAD = staysBetweenPoles ? 0.06 : 0;

/** The many conflicts of the start would flatten the rest of a linear curve. */
const hasLogScore = !isCut && run.states.some(state => state.score >= 20);

/** @param {Plot} plot */
function drawScore(plot) {
  const { pen, em, timeline } = plot;
  if (stops.length === 0) {
    return plot.explain('');
  }
  const y = scoreScale(plot, [...timeline.states, ...stops.slice(-1)].map(state => state.score));
  const colour = isCut ? ACCENT : CONFLICT;
  if (run.result) {
    const level = y(run.result.score);
    pen.setLineDash([4, 4]);
    strokeSegments(pen, [[timeline.left, level, timeline.resultX, level]], MUTED, 1);
    pen.setLineDash([]);
    plot.dot(timeline.resultX, level, colour, 0.3 * em);
  }
  const points = timeline.states.map((state, i) => [timeline.xs[i], y(state.score)]);
  pen.lineCap = 'round';
  const width = (points.length > 300 ? 0.08 : 0.14) * em;
  strokeSegments(pen, points.slice(1).map((point, i) => [...points[i], ...point]), colour, width);
  if (points.length <= CLOSE_UP_STATES) {
    points.forEach(([x, level]) => plot.dot(x, level, colour));
  }
}

/** @param {Plot} plot @param {number[]} scores */
function scoreScale(plot, scores) {
  const low = Math.min(...scores, isCut ? Infinity : 0);
  const high = Math.max(...scores);
  if (hasLogScore) {
    const ticks = high < 100 ? [3, 10, 30] : roundValues(1, Math.log10(high), 3, 1).map(exponent => 10 ** exponent);
    return plot.scale(-0.25, 1.3 * high + 1, [0, ...ticks.filter(tick => tick <= high)], Math.log1p);
  }
  const margin = (high - low) * 0.08 || 1;
  const leastStep = scores.every(Number.isInteger) ? 1 : margin / 10;
  return plot.scale(low - margin, high + margin, roundValues(low, high, 4, leastStep));
}

/** @param {Plot} plot @param {number[]} followed */
function drawPhases(plot, followed) {
  const y = staysBetweenPoles ? plot.scale(-1.15, 1.15, [-1, 0, 1]) : plot.scale(-2, 2, [-2, -1, 0, 1, 2]);
  drawSpinLines(plot, followed, y, phaseOf, 4);
}

/** @param {Plot} plot @param {number[]} followed */
function drawRemainders(plot, followed) {
  drawSpinLines(plot, followed, plot.scale(-1, 1, [-1, 0, 1]), byte => phaseOf(byte) - spinOf(byte), 2);
}

/**
 * Draws every spin faintly, and the followed ones boldly. Where spins rest at the poles, dots mark the few between.
 * @param {Plot} plot @param {number[]} followed @param {(value: number) => number} y
 * @param {(byte: number) => number} valueOf @param {number} period the length of the value's circle
 */
function drawSpinLines(plot, followed, y, valueOf, period) {
  if (run.spins.length === 0) {
    return plot.explain('No free spin was traced');
  }
  const draw = (/** @type {number} */ spin, /** @type {number} */ width, /** @type {number} */ opacity) => {
    const [vertex, colour] = run.spins[spin];
    const offset = SPREAD * (2 * (spin * 0.618034 % 1) - 1);
    const paint = PALETTE[isCut ? stops[stops.length - 1].values[vertex] : colour] ?? MUTED;
    const segments = spinSegments(plot, spin, valueOf, period)
      .map(([x0, from, x1, to, fade]) => [x0, y(from + offset), x1, y(to + offset), fade]);
    strokeSegments(plot.pen, segments, paint, width * plot.em, opacity);
    for (const [i, { phases }] of staysBetweenPoles ? plot.timeline.states.entries() : []) {
      if (Math.abs(phaseOf(phases[spin])) < 0.9) {
        plot.dot(plot.timeline.xs[i], y(valueOf(phases[spin]) + offset), paint, (0.03 + width) * plot.em);
      }
    }
  };
  plot.clip();
  const faint = clamp(2.6 / Math.sqrt(run.spins.length), 0.15, 0.6);
  run.spins.forEach((_, spin) => draw(spin, 0.07, followed.length > 0 ? faint : 1.7 * faint));
  plot.pen.lineCap = 'round';
  followed.forEach(spin => draw(spin, 0.16, 1));
}

/**
 * A spin's path, as segments of x and value. A move takes the shorter way round the circle of phases; if that
 * leaves the plot at one edge, a second segment brings it back in at the other.
 * @param {Plot} plot @param {number} spin @param {(byte: number) => number} valueOf @param {number} period
 */
function spinSegments({ timeline: { states, xs, right }, em }, spin, valueOf, period) {
  const bytes = states.map(state => state.phases[spin]);
  const segments = [];
  for (let i = 0; i < bytes.length; i++) {
    const start = xs[i];
    while (bytes[i + 1] === bytes[i]) {
      i++;
    }
    const from = valueOf(bytes[i]);
    const isLast = i === bytes.length - 1;
    const straight = isLast ? 0 : (bytes[i + 1] - bytes[i]) / 64;
    const move = Math.abs(straight) > 2 ? straight - 4 * Math.sign(straight) : straight;
    const fade = Math.abs(move) > 0.25 ? Math.min(1, (xs[i + 1] - xs[i]) / (ROOM_FOR_JUMPS * em)) : 1;

    // The spin rests until it moves. A faded move leaves a dash, so that the state itself still shows.
    const restEnd = isLast ? right : xs[i] + (1 - fade) * (xs[i + 1] - xs[i]);
    if (restEnd > start) {
      segments.push([start, from, restEnd, from, 1]);
    }
    if (!isLast) {
      segments.push([restEnd, from, xs[i + 1], from + move, fade]);
    }
    if (!isLast && Math.abs(from + move) > period / 2) {
      const to = valueOf(bytes[i + 1]);
      segments.push([restEnd, to - move, xs[i + 1], to, fade]);
    }
  }
  return segments;
}
