// Simulated systems that together use every coupling, operator, rule between rows and way of counting time, a delay and formulas.
// `forecast` maps each XMILE variable to the column of `predict` that it must match, and `history` to the parameter whose
// fit it must repeat up to the origin; only such a system is exported with its history.

const ROWS = 200
const FINE_STEPS = 50

const parameter = (id, name, more) => ({ id, type: 'parameter', name, ...more })
const coupling = (id, type, input, variant = '++') => ({ id, type, input, variant })
const operator = (id, type, ...inputs) => ({
  id,
  type,
  inputs: inputs.map(input => ({ from: input.slice(1), sign: input[0] }))
})
const noise = (row, size) => size * Math.sin(row * row * 12.9898)

/** A state over all rows. Its rate is given the time in rows and the row that ends the step. */
function integrate(start, rate, most = Infinity) {
  const states = [start]
  for (let row = 1; row < ROWS; row++) {
    let state = states[row - 1]
    for (let step = 0; step < FINE_STEPS; step++) {
      state = Math.min(most, state + rate(state, row - 1 + (step + 0.5) / FINE_STEPS, row) / FINE_STEPS)
    }
    states.push(state)
  }
  return states
}

function tank() {
  const rain = row => Math.max(0, 9 * Math.sin(row * 0.31) * Math.sin(row * 1.7) + 4 * Math.sin(row / 17))
  const sun = time => 10 + 6 * Math.sin(time / 9)
  const level = integrate(30, (state, time, row) => rain(row) - 0.006 * sun(time) * state, 60)
  return {
    name: 'tank',
    components: [
      parameter('rain', 'Rain', { between: 'preceding', min: 0 }),
      parameter('sun', 'Sun'),
      coupling('inflow', 'synchronous', 'rain'),
      operator('drying', 'modulator', '+sun', '+level'),
      parameter('loss', 'Évaporation', { input: 'drying', measured: false }),
      operator('balance', 'summator', '+inflow', '-loss'),
      coupling('storage', 'integrative', 'balance'),
      parameter('level', 'Water level', { input: 'storage', min: 0, max: 60 })
    ],
    header: ['date', 'Rain', 'Sun', 'Water level'],
    row: row => [new Date(Date.UTC(2020, 0, 1 + row)).toISOString().slice(0, 10), rain(row), sun(row), level[row] + noise(row, 0.2)],
    timeOf: row => row,
    forecast: { Water_level: 'Water level', Evaporation: 'Évaporation' }
  }
}

function firm() {
  const orders = time => 50 + 10 * Math.sin(time / 6) + 5 * Math.sin(time / 2.9)
  const growth = time => (orders(time + 0.01) - orders(time - 0.01)) / 0.02
  const interest = row => 3 + ((Math.floor(row / 15) * 7) % 5)
  const investment = (time, row) => 20 + 2 * growth(time) - interest(row)
  const rate = (state, time, row) => 0.2 * investment(time, row) - 0.06 * state
  const capital = integrate(50, (state, time, row) => rate(state, time, row - 1))
  return {
    name: 'firm',
    components: [
      parameter('orders', '=1+1'),
      parameter('interest', 'Time', { between: 'hold' }),
      coupling('expansion', 'differential', 'orders'),
      coupling('credit', 'synchronous', 'interest', '+-'),
      operator('plans', 'summator', '+expansion', '+credit'),
      parameter('investment', '<b>&"', { input: 'plans', column: 'investment' }),
      coupling('building', 'integrative', 'investment'),
      coupling('wear', 'integrative', 'capital', '-+'),
      operator('net', 'summator', '+building', '+wear'),
      parameter('capital', 'MAX', { input: 'net', min: 0 })
    ],
    header: ['t', '=1+1', 'Time', 'investment', 'MAX'],
    row: row => [(7 + row) / 10, orders(row), interest(row), investment(row, row) + noise(row, 0.1), capital[row] + noise(row + 1, 0.1)],
    timeOf: row => row,
    forecast: { b: '<b>&"', MAX_2: 'MAX' }
  }
}

function oven() {
  const power = time => 5 + 3 * Math.sin(time / 7) + 1.5 * Math.sin(time / 3.1)
  const rate = (state, time) => power(time - 1.5) - 0.12 * state
  const heat = integrate(40, rate)
  const length = state => 100 + 0.3 * state + 0.002 * state * state
  const creak = row => 4 * (0.3 + 0.004 * heat[row]) * rate(heat[row], row)
  return {
    name: 'oven',
    components: [
      parameter('power', 'Power', { unit: 'kW' }),
      { ...coupling('heating', 'synchronous', 'power'), delay: 1.5 },
      coupling('cooling', 'synchronous', 'heat'),
      operator('net', 'summator', '+heating', '-cooling'),
      coupling('store', 'integrative', 'net'),
      parameter('heat', 'Heat', { input: 'store', unit: '°C' }),
      coupling('stress', 'differential', 'heat'),
      parameter('strain', 'Strain', { input: 'stress' }),
      coupling('swelling', 'synchronous', 'heat'),
      parameter('length', 'Length', { input: 'swelling' }),
      coupling('rubbing', 'differential', 'length'),
      parameter('creak', 'Creak', { input: 'rubbing' })
    ],
    header: ['t', 'Power', 'Heat', 'Strain', 'Length', 'Creak'],
    row: row => [
      1900 + row / 4,
      power(row),
      ...[heat[row], rate(heat[row], row), length(heat[row]), creak(row)].map((value, index) => value + noise(row + index, 0.05))
    ],
    timeOf: row => 1900 + row / 4,
    forecast: { Heat: 'Heat', Strain: 'Strain', Length: 'Length', Creak: 'Creak' }
  }
}

/** The gauge is moved during the history, and reads higher from then on. */
function well() {
  const pumping = time => 5 + 3 * Math.sin(time / 4) + 2 * Math.sin(time / 1.7)
  const depth = integrate(20, (state, time) => pumping(time) - 0.25 * state)
  const reading = row => depth[row] + (row < 100 ? 0 : 14)
  return {
    name: 'well',
    components: [
      parameter('pumping', 'Pumping'),
      coupling('drawing', 'integrative', 'pumping'),
      coupling('refill', 'integrative', 'depth', '+-'),
      operator('net', 'summator', '+drawing', '+refill'),
      parameter('depth', 'Depth', { input: 'net', unit: 'm' })
    ],
    header: ['day', 'Pumping', 'Depth'],
    row: row => [row, pumping(row), reading(row) + noise(row, 0.2)],
    timeOf: row => row,
    origin: 160,
    forecast: { Depth: 'Depth' },
    history: { Depth: 'depth' }
  }
}

function funnel() {
  const supply = time => 2 + 1.5 * Math.sin(time / 5)
  const inflow = flow => 3 * Math.tanh(flow / 3) + Math.log10(flow)
  const level = integrate(9, (state, time) => inflow(supply(time)) - 0.6 * state ** 0.5)
  return {
    name: 'funnel',
    components: [
      parameter('supply', 'Supply'),
      { ...coupling('filling', 'integrative', 'supply'), formula: 'a * tanh(x / 3) + log10(x)' },
      { ...coupling('draining', 'integrative', 'level', '+-'), formula: '-k * x^0.5' },
      operator('net', 'summator', '+filling', '+draining'),
      parameter('level', 'Level', { input: 'net', min: 0 }),
      { ...coupling('widening', 'synchronous', 'level'), formula: 'x * sqrt(x)' },
      parameter('volume', 'Volume', { input: 'widening', measured: false })
    ],
    header: ['t', 'Supply', 'Level'],
    row: row => [row, supply(row), level[row] + noise(row, 0.05)],
    timeOf: row => row,
    forecast: { Level: 'Level', Volume: 'Volume' }
  }
}

export const systems = [tank(), firm(), oven(), well(), funnel()].map(system => ({ origin: 40, history: {}, rows: ROWS, ...system }))
