// A student's solutions: closed forms, from the numbers in the printed question and the printed conventions alone.

const FYD = 50 / 1.15;
const up5 = (length) => 5 * Math.ceil(length / 5 - 1e-9);
const fctd = (fck) => (0.21 * fck ** (2 / 3)) / 1.4;

function reader(question) {
  const text = question.replace(/\s/g, ' ');
  return (pattern) =>
    (pattern.exec(text) ?? [0, 0, 0]).slice(1).map((figure) => Number(String(figure).replace('−', '-')));
}

function dataOf(question) {
  const read = reader(question);
  const [ap, bp] = /wall/.test(question)
    ? [...read(/A (\d+) cm wall/), 100]
    : read(/A (\d+) × (\d+) cm column/);
  const one = (pattern) => read(pattern)[0];
  return {
    read,
    ap,
    bp,
    bar: one(/([\d.]+) mm bars/) / 10,
    N: one(/N = (\d+)/),
    MA: 100 * one(/MA = (\d+)/),
    MB: 100 * one(/MB = (\d+)/),
    stress: one(/stress of (\d+)/) / 1e4,
    fck: one(/C(\d+) concrete/),
  };
}

function least(passes) {
  let side = 60;
  while (!passes(side)) side += 5;
  return side;
}

function planOf({ ap, bp, N, MA, MB, stress }, strip = false) {
  const across = (A) => (strip ? 100 : A - ap + bp);
  const peak = (A, B = across(A)) => (1.1 * N) / (A * B) + (6 * MA) / (B * A * A) + (6 * MB) / (A * B * B);
  const A = least((side) => across(side) >= 60 && peak(side) <= stress * (1 + 1e-9));
  return { A, B: across(A), c: (A - ap) / 2, peak: 1e4 * peak(A) };
}

function cantilever(N, M, side, column) {
  const x = (side - column) / 2 + 0.15 * column;
  const line = (distance) => N / side + (12 * M * distance) / side ** 3;
  return (1.4 * x * x * (2 * line(side / 2) + line(side / 2 - x))) / 6;
}

function rigid(question, struts = false) {
  const data = dataOf(question);
  const { ap, bp, N, MA, MB, bar, fck } = data;
  const strip = /wall/.test(question);
  const { A, B, c, peak } = planOf(data, strip);
  const h = up5(Math.max((2 * c) / 3, (0.7 * bar * 10 * FYD) / (9 * fctd(fck)) + 5));
  const d = h - 5;
  const h0 = up5(Math.max(h / 3, 15, h - (c - 2.5) * Math.tan(Math.PI / 6)));
  const required = (M, side, column) =>
    struts ? (1.4 * N * (side - column)) / (8 * d * FYD) : cantilever(N, M, side, column) / (0.85 * d * FYD);
  const minimum = (width, top) => 0.0015 * (width * h0 + ((width + top) / 2) * (h - h0));
  const [steelRequiredA, steelRequiredB] = [required(MA, A, ap), required(MB, B, bp)];
  const steelA = Math.max(steelRequiredA, minimum(B, strip ? B : bp + 5));
  const sizes = { a: A, height: h, edgeHeight: h0, peakPressure: peak };
  if (!strip)
    return {
      ...sizes,
      b: B,
      steelRequiredA,
      steelRequiredB,
      steelA,
      steelB: Math.max(steelRequiredB, minimum(A, ap + 5)),
    };
  const moment = cantilever(N, 0, A, ap) / 100;
  return {
    ...sizes,
    moment,
    steelRequired: steelRequiredA,
    steel: steelA,
    distribution: Math.max(steelA / 5, 0.9),
  };
}

function flexible(question) {
  const { read, ap, N, fck } = dataOf(question);
  const [A, h] = read(/is a (\d+) × \d+ × (\d+) cm/);
  const [d, count, diameter] = read(/d = (\d+) cm and (\d+) Ø([\d.]+\d|\d)/);
  const [a] = read(/contour, ([\d.]+) cm/);
  const ratio = (count * Math.PI * diameter ** 2) / 400 / (A * d);
  const moment = cantilever(N, 0, A, ap);
  const inside = (ap * ap + 4 * ap * a + Math.PI * a * a) / (A * A);
  return {
    meanPressure: (1e4 * N) / (A * A) + h / 4,
    moment: moment / 100,
    steelRequired: moment / (0.85 * d * FYD),
    punchingStress: (14 * N * (1 - inside)) / ((4 * ap + 2 * Math.PI * a) * d),
    punchingStrength: (0.13 * Math.min(2, 1 + Math.sqrt(20 / d)) * Math.cbrt(100 * ratio * fck) * 2 * d) / a,
    shear: (1.4 * N * ((A - ap) / 2 - d)) / A,
    shearResistance: 0.025 * fctd(fck) * Math.max(1, 1.6 - d / 100) * (1.2 + 40 * ratio) * A * d,
  };
}

function uplift(question) {
  const { read, ap, N, stress } = dataOf(question);
  const [pull] = read(/N = −(\d+)/);
  const [depth, unitWeight] = read(/Base (\d+) cm deep, in soil of (\d+)/);
  const [h, d] = read(/h = (\d+) cm and d = (\d+)/);
  const weight = (A) => (25 * A * A * h + unitWeight * (A * A - ap * ap) * (depth - h)) / 1e6;
  const A = least((side) => weight(side) >= 1.68 * pull && (N + weight(side)) / side ** 2 <= stress);
  const [steelRequired, topSteelRequired] = [N, pull].map(
    (force) => cantilever(force, 0, A, ap) / (0.85 * d * FYD),
  );
  return {
    a: A,
    weight: weight(A),
    meanPressure: (1e4 * (N + weight(A))) / A ** 2,
    steelRequired,
    topSteelRequired,
  };
}

function block(question) {
  const data = dataOf(question);
  const { ap, bp, N, fck } = data;
  const { A, B, c, peak } = planOf(data);
  const h = up5(c * Math.sqrt(3));
  const compression = ((10 * N) / (ap * bp) + (10 * N) / (A * B) + h / 4000) / 2;
  return {
    a: A,
    b: B,
    height: h,
    meanPressure: peak,
    shearStress: (15 * 1.4 * N * c) / (A * B * h),
    shearStrength: 0.3 * fctd(fck) * Math.min(2, 1 + (3 * compression) / fck),
  };
}

export const BY_HAND = {
  centred: rigid,
  struts: (question) => rigid(question, true),
  'one-moment': rigid,
  'two-moments': rigid,
  flexible,
  uplift,
  block,
  strip: rigid,
};
