// Calibrates each system, and compares `predict` with SDEverywhere's run of the exported XMILE.
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { systems } from './systems.js'

const TOLERANCE = 0.01
const FIT = fileURLToPath(new URL('Fit.java', import.meta.url))

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28 })
const nmpc = (...args) => run('java', '-jar', process.argv[2], ...args)

/** Columns by name. No name here holds the separator. */
function columnsOf(text, separator) {
  const [header, ...rows] = text.trim().split('\n').map(line => line.split(separator))
  const unquoted = name => name.replace(/^"(.*)"$/, (all, inner) => inner.replaceAll('""', '"'))
  return new Map(header.map((name, column) => [unquoted(name), rows.map(row => Number(row[column]))]))
}

function check({ name, components, header, row, rows, timeOf, origin, forecast, history }) {
  const table = Array.from({ length: rows }, (unused, index) => row(index))
  writeFileSync(`${name}.nmpc.json`, JSON.stringify({ format: 'nmpc-graph', version: 3, name, components }))
  writeFileSync(`${name}.csv`, [header, ...table].join('\n'))
  writeFileSync(`${name}.spec.json`, JSON.stringify({ outputVarNames: ['Time', ...Object.keys(forecast)] }))
  rmSync(`${name}.tsv`, { force: true })

  const from = ['--from', String(table[origin][0])]
  nmpc('calibrate', `${name}.nmpc.json`, `${name}.csv`, '--with-data', '--out', `${name}.model.json`)
  const withHistory = Object.keys(history).length > 0
  nmpc('export', `${name}.model.json`, ...from, ...(withHistory ? ['--with-history'] : []), '--to', 'xmile', '--out', `${name}.xmile`)
  const ours = columnsOf(nmpc('predict', `${name}.model.json`, `${name}.csv`, ...from), ',')
  run('node_modules/.bin/sde', 'run', `${name}.xmile`, '--spec', `${name}.spec.json`, '--outfile', `${name}.tsv`)
  const theirs = columnsOf(readFileSync(`${name}.tsv`, 'utf8'), '\t')

  const stepAt = new Map(theirs.get('Time').map((time, step) => [time, step]))
  const simulated = (variable, first, end) =>
    table.slice(first, end).map((unused, index) => theirs.get(variable)[stepAt.get(timeOf(first + index))])
  for (const [variable, column] of Object.entries(forecast)) {
    compare(`${name}, ${column}`, simulated(variable, origin + 1, rows), ours.get(column))
  }
  for (const [variable, id] of Object.entries(history)) {
    const expected = JSON.parse(run('java', '-cp', process.argv[2], FIT, `${name}.model.json`, String(origin), id))
    compare(`${name}, history of ${variable}`, simulated(variable, 0, origin), expected)
  }
}

function compare(title, actual, expected) {
  const errors = expected.map((value, index) => Math.abs(actual[index] - value))
  const share = Math.max(...errors) / (Math.max(...expected) - Math.min(...expected))
  const matches = actual.length === expected.length && share <= TOLERANCE
  console.log(`${matches ? 'ok    ' : 'FAILED'} ${title}: off by ${(100 * share).toFixed(2)}% of its range`)
  if (!matches) {
    process.exitCode = 1
  }
}

const wanted = process.argv.slice(3)
systems.filter(system => wanted.length === 0 || wanted.includes(system.name)).forEach(check)
