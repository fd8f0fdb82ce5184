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

function pairOf(question) {
  const { read, stress, fck } = dataOf(question);
  const [ap, bp, z] = read(/P1, (\d+) × \d+ cm, and P2, \d+ × (\d+) cm, with (\d+) cm/);
  const [N1, N2] = read(/N = (\d+) kN on P1; N = (\d+) kN on P2/);
  const [A] = read(/A = (\d+) cm/);
  return { read, fck, ap, bp, z, N1, N2, A, widthFor: (load) => up5((1.1 * load) / (stress * A)) };
}

function strap(question) {
  const { read, fck, ap, z, N1, A, widthFor } = pairOf(question);
  const [gap] = read(/([\d.]+) cm from the boundary/);
  const [width, d] = read(/beam is (\d+) × \d+ cm, with d = (\d+)/);
  const eccentricity = (A - ap) / 2 - gap;
  const reaction = (N1 * z) / (z - eccentricity);
  const moment = 1.4 * N1 * (((N1 * A) / reaction - ap) / 2 - gap);
  const block = d - Math.sqrt(d * d - (2 * moment) / (((0.085 * fck) / 1.4) * width));
  return {
    eccentricity,
    reaction,
    relief: reaction - N1,
    b: widthFor(reaction),
    moment: moment / 100,
    shear: 1.4 * (N1 - (reaction * (gap + ap)) / A),
    steelRequired: moment / ((d - block / 2) * FYD),
  };
}

function combined(question) {
  const { ap, bp, z, N1, N2, A, widthFor } = pairOf(question);
  const first = A / 2 - (N2 * z) / (N1 + N2);
  const second = A - first - z;
  const q = (N1 + N2) / A;
  const moments = [(q * first ** 2) / 2, (q * second ** 2) / 2, N1 ** 2 / (2 * q) - N1 * first];
  const b = widthFor(N1 + N2);
  return {
    b,
    overhang: first - ap / 2,
    moment: 0.014 * Math.max(...moments),
    shear: 1.4 * Math.max(q * first, N1 - q * first, q * second, N2 - q * second),
    crossMoment: cantilever(N2, 0, b, bp) / 100,
  };
}

function groundOf(question) {
  const read = reader(question);
  const text = question.replace(/\s/g, ' ');
  const layers = [...text.matchAll(/down to (\d+) cm, ([a-z ]+) of (\d+) blows/g)];
  const [B] = read(/A (\d+) ×/);
  const [depth, unitWeight] = read(/Base (\d+) cm deep, in soil of (\d+)/);
  // Centimetre by centimetre down the bulb.
  const levels = Array.from({ length: 2 * B }, (_, index) => {
    const [, , soil, blows] = layers.find(([, bottom]) => depth + index < Number(bottom));
    return { z: index + 0.5, blows: Number(blows), K: read(new RegExp(`([\\d.]+) MPa \\(${soil}\\)`))[0] };
  });
  return {
    read,
    B,
    depth,
    unitWeight,
    sum: (term) => levels.reduce((total, level) => total + term(level), 0),
  };
}

function spt(question) {
  const { B, sum } = groundOf(question);
  const N = sum(({ blows }) => blows) / (2 * B);
  return { blowCount: N, n50: 20 * N, mello: 100 * (Math.sqrt(N) - 1), teixeira: 50 + (10 + 0.04 * B) * N };
}

function settlement(question) {
  const { read, B, depth, unitWeight, sum } = groundOf(question);
  const overburden = (unitWeight * depth) / 100;
  const netPressure = (1e4 * read(/load of (\d+)/)[0]) / B ** 2 - overburden;
  const peakInfluence = 0.5 + 0.1 * Math.sqrt(netPressure / (overburden + (unitWeight * B) / 200));
  const influence = (z) =>
    z < B / 2 ? 0.1 + ((peakInfluence - 0.1) * 2 * z) / B : (peakInfluence * (2 * B - z)) / (1.5 * B);
  const embedment = 1 - (0.5 * overburden) / netPressure;
  const strain = sum(({ z, blows, K }) => influence(z) / (2500 * K * blows));
  return { netPressure, peakInfluence, embedment, settlement: 10 * embedment * netPressure * strain };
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
  strap,
  combined,
  spt,
  settlement,
};
