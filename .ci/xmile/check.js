// Calibrates each system, and compares `predict` with SDEverywhere's run of the exported XMILE.
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { systems } from './systems.js'

const TOLERANCE = 0.01
const ORIGIN = 40

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28 })
const nmpc = (...args) => run('java', '-jar', process.argv[2], ...args)

/** Columns by name. No name here holds the separator. */
function columnsOf(text, separator) {
  const [header, ...rows] = text.trim().split('\n').map(line => line.split(separator))
  const unquoted = name => name.replace(/^"(.*)"$/, (all, inner) => inner.replaceAll('""', '"'))
  return new Map(header.map((name, column) => [unquoted(name), rows.map(row => Number(row[column]))]))
}

function check({ name, components, header, row, rows, timeOf, forecast }) {
  const table = Array.from({ length: rows }, (unused, index) => row(index))
  writeFileSync(`${name}.nmpc.json`, JSON.stringify({ format: 'nmpc-graph', version: 2, name, components }))
  writeFileSync(`${name}.csv`, [header, ...table].join('\n'))
  writeFileSync(`${name}.spec.json`, JSON.stringify({ outputVarNames: ['Time', ...Object.keys(forecast)] }))
  rmSync(`${name}.tsv`, { force: true })

  const from = ['--from', String(table[ORIGIN][0])]
  nmpc('calibrate', `${name}.nmpc.json`, `${name}.csv`, '--out', `${name}.model.json`)
  nmpc('export', `${name}.model.json`, ...from, '--to', 'xmile', '--out', `${name}.xmile`)
  const ours = columnsOf(nmpc('predict', `${name}.model.json`, `${name}.csv`, ...from), ',')
  run('node_modules/.bin/sde', 'run', `${name}.xmile`, '--spec', `${name}.spec.json`, '--outfile', `${name}.tsv`)
  const theirs = columnsOf(readFileSync(`${name}.tsv`, 'utf8'), '\t')

  const stepAt = new Map(theirs.get('Time').map((time, step) => [time, step]))
  for (const [variable, column] of Object.entries(forecast)) {
    const expected = ours.get(column)
    const errors = expected.map((value, ahead) => theirs.get(variable)[stepAt.get(timeOf(ORIGIN + 1 + ahead))] - value)
    const share = Math.max(...errors.map(Math.abs)) / (Math.max(...expected) - Math.min(...expected))
    const matches = expected.length === rows - ORIGIN - 1 && share <= TOLERANCE
    console.log(`${matches ? 'ok    ' : 'FAILED'} ${name}, ${column}: off by ${(100 * share).toFixed(2)}% of its range`)
    if (!matches) {
      process.exitCode = 1
    }
  }
}

systems.forEach(check)
