// Runs npm's shacl-engine, with its SPARQL support, as its README describes.
// Each line of the input is a JSON object with a shapes graph and a data graph, in Turtle or N-Triples.
// Each line of the output is a JSON object with the validation report in N-Triples, or with the error.
import { createInterface } from 'node:readline'
import terms from '@rdfjs/data-model'
import datasets from '@rdfjs/dataset'
import { Parser, Writer } from 'n3'
import { Validator } from 'shacl-engine'
import { targetResolvers, validations } from 'shacl-engine/sparql.js'

const factory = Object.assign(Object.create(terms), { dataset: datasets.dataset })

// Blank nodes keep their labels, so that the caller can look a result's shape up in its own graph.
const parse = text => factory.dataset(new Parser({ factory, blankNodePrefix: '' }).parse(text))

async function answer (request) {
  const validator = new Validator(parse(request.shapes), { factory, targetResolvers, validations })
  const report = await validator.validate({ dataset: parse(request.data) })
  return { report: new Writer({ format: 'N-Triples' }).quadsToString([...report.dataset]) }
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await answer(JSON.parse(line)).catch(error => ({ error: String(error) }))))
}
