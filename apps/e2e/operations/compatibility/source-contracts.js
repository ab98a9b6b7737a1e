// The contracts that /openapi.json does not show, read from the source by the compiler.
import { join } from 'node:path';
import ts from 'typescript';

const STORED_TYPES = ['LedgerEvent', 'LedgerCommand', 'Feeds'];
const RULE_STATUS = 422;

/** Packages are left out: no stored type comes from one, and they would triple the time. */
function compile(root) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  return ts.createProgram(fileNames, {
    ...options,
    noResolve: true,
    types: [],
    incremental: false,
  });
}

function schemaOf(type, checker) {
  const is = (flag) => (type.flags & flag) !== 0;
  const inner = (part) => schemaOf(part, checker);
  if (is(ts.TypeFlags.Any))
    throw new Error('A stored type must not hold `any`, or a package’s type');
  if (is(ts.TypeFlags.Unknown)) return {};
  if (type.isUnion()) {
    const parts = type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)).map(inner);
    if (parts.every((part) => part.enum && part.type === parts[0].type))
      return { type: parts[0].type, enum: parts.flatMap((part) => part.enum).sort() };
    return parts.length === 1 ? parts[0] : { anyOf: parts };
  }
  if (type.isLiteral()) return { type: typeof type.value, enum: [type.value] };
  if (is(ts.TypeFlags.BooleanLiteral))
    return { type: 'boolean', enum: [checker.typeToString(type) === 'true'] };
  if (is(ts.TypeFlags.StringLike)) return { type: 'string' };
  if (is(ts.TypeFlags.NumberLike)) return { type: 'number' };
  if (is(ts.TypeFlags.Null)) return { type: 'null' };
  const branded =
    type.isIntersection() && type.types.find(({ flags }) => !(flags & ts.TypeFlags.Object));
  if (branded) return inner(branded);
  if (checker.isArrayLikeType(type))
    return { type: 'array', items: inner(type.getNumberIndexType()) };
  if (!is(ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.NonPrimitive))
    throw new Error(`${checker.typeToString(type)} cannot be stored as JSON`);

  const isPresent = ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never));
  const fields = type.getProperties().filter((field) => isPresent(checker.getTypeOfSymbol(field)));
  const values = type.getStringIndexType();
  return {
    type: 'object',
    required: fields
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
      .map(({ name }) => name),
    properties: Object.fromEntries(
      fields.map((field) => [field.name, inner(checker.getTypeOfSymbol(field))]),
    ),
    ...(values && isPresent(values) && { additionalProperties: inner(values) }),
  };
}

function* nodesOf(node) {
  yield node;
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* nodesOf(child);
}

/**
 * `formats` has a JSON Schema for each thing that outlives a process: the ledger's events, each
 * outbox's events, and a claim's command and subject. `errorCodes` has each code's status.
 */
export function sourceContracts(root) {
  const program = compile(root);
  const checker = program.getTypeChecker();
  const [formats, codes, statuses] = [{}, new Set(), {}];

  function addFormat(name, type) {
    const schema = schemaOf(type, checker);
    if (name !== 'Feeds') return void (formats[name] = schema);
    // One list will do, since the common events are the same in every outbox.
    const { ledger, ...outboxes } = schema.properties;
    for (const event of Object.values(outboxes).flatMap(({ anyOf }) => anyOf))
      if (!event.properties.type.enum.includes('mail.requested')) addEvent(event);
  }

  function addEvent(event) {
    const { type: kind, template } = event.properties;
    formats[['outbox', ...kind.enum, ...(template?.enum ?? [])].join(' ')] = event;
  }

  function readCall(call, service) {
    const callee = (call.expression.name ?? call.expression).text;
    if (call.arguments.length === 0 || !['refuse', 'define', 'defineSaga'].includes(callee)) return;
    const first = checker.getTypeAtLocation(call.arguments[0]);
    const names = (first.types ?? [first]).filter((type) => type.isStringLiteral());
    for (const { value } of names) {
      if (callee === 'refuse') codes.add(value);
      else {
        // A saga under an order's lock has its subject in the type of its steps.
        const saga =
          callee === 'define'
            ? checker.getTypeAtLocation(call)
            : checker.getTypeOfSymbol(checker.getResolvedSignature(call).parameters[1]);
        const subject = (saga.aliasTypeArguments ?? checker.getTypeArguments(saga)).at(-1);
        addFormat(`claim ${service}: ${value}`, subject);
      }
    }
  }

  for (const path of program.getRootFileNames()) {
    const [, project] = path.slice(root.length).split('/').filter(Boolean);
    for (const node of nodesOf(program.getSourceFile(path))) {
      const name = node.name?.text;
      if (ts.isCallExpression(node)) readCall(node, project);
      else if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) {
        if (project === 'contracts' && STORED_TYPES.includes(name))
          addFormat(name, checker.getTypeAtLocation(node));
        // Notifications reads more mail requests than today's services write.
        if (project === 'notifications' && name === 'MailRequest')
          schemaOf(checker.getTypeAtLocation(node), checker).anyOf.forEach(addEvent);
      } else if (ts.isVariableDeclaration(node) && name === 'CODES_BY_STATUS') {
        // The table stands inside an `as const`.
        for (const { name: status, initializer } of node.initializer.expression.properties)
          for (const { text } of initializer.elements) statuses[text] = Number(status.text);
      }
    }
  }
  const allCodes = [...new Set([...codes, ...Object.keys(statuses)])].sort();
  const errorCodes = Object.fromEntries(
    allCodes.map((code) => [code, statuses[code] ?? RULE_STATUS]),
  );
  return { formats, errorCodes };
}

// A process of its own, because the compiler is several times slower inside Jest.
if (process.argv[1] === import.meta.filename)
  console.log(JSON.stringify(sourceContracts(process.argv[2])));
