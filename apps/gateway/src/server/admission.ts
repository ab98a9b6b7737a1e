import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { finished, type Readable, Transform } from 'node:stream';
import { refuse } from '@wallet/contracts';
import type { Runtime } from '@wallet/hosting';
import { mustBe, SECOND } from '@wallet/platform';
import { Matches } from 'class-validator';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ApiException } from '../common/api.exception';
import { RequestBatcher } from './request-batcher';

class AdmissionVariables {
  @Matches(/^[1-9]\d*$/, mustBe('a whole number above zero')) WALLET_MAX_REQUESTS = '256';
}

const MOST_CONNECTIONS = 10_000;
const MOST_PIPELINED = 100;
const MOST_BODY_BYTES = 128 * 1024 * 1024;
/** Up to this size a body is not counted, so ordinary calls go on when large ones are refused. */
const SMALL_BODY_BYTES = 16 * 1024;
const BETWEEN_WARNINGS_MS = 10 * SECOND;

const BUSY = refuse('service_unavailable', 'The server is busy, and did nothing. Try again.');
const BUSY_BODY = JSON.stringify(new ApiException(BUSY).getResponse());
const BUSY_HEADERS = {
  'content-type': 'application/json; charset=utf-8',
  'content-length': Buffer.byteLength(BUSY_BODY),
  'cache-control': 'no-store',
  'retry-after': '1',
};

declare module 'fastify' {
  interface FastifyRequest {
    /** `shed` is for a request that was turned away unread. */
    admission: 'arriving' | 'in flight' | 'answered' | 'shed';
    /** Its share of the room for large bodies. */
    heldBytes: number;
  }
}

function isProbe({ routeOptions }: FastifyRequest): boolean {
  const { route } = routeOptions.config;
  return route?.unmetered === true && route.method === 'GET';
}

/**
 * Bounds the work that a gateway holds. A request has a place from when its body has arrived until
 * its answer is ready, so a slow sender keeps nobody out, and hanging up frees nothing early.
 */
class Admission {
  private inFlight = 0;
  private bodyBytes = 0;
  private warnedAt = -Infinity;
  private readonly pipelined = new WeakMap<Socket, number>();
  private readonly most: number;
  private readonly refusals;

  constructor(private readonly runtime: Runtime) {
    this.most = Number(runtime.config.read(AdmissionVariables).WALLET_MAX_REQUESTS);
    this.refusals = runtime.metrics.counter(
      'wallet_http_shed_total',
      'Requests turned away because the gateway was full',
    );
  }

  /** Whether the request may go on. If not, it has been dealt with. */
  arrive(request: FastifyRequest, reply: FastifyReply): boolean {
    // An answer has no socket while it waits behind another on its connection.
    if (reply.raw.socket || this.joinPipeline(request.raw, reply.raw))
      return this.hasPlace(request, reply);
    reply.hijack();
    return false;
  }

  enter(request: FastifyRequest, reply: FastifyReply): boolean {
    if (!this.hasPlace(request, reply)) return false;
    request.admission = 'in flight';
    this.inFlight++;
    return true;
  }

  leave(request: FastifyRequest): void {
    if (request.admission === 'in flight') this.inFlight--;
    this.bodyBytes -= request.heldBytes;
    request.admission = 'answered';
    request.heldBytes = 0;
  }

  /** Counts a large body as it arrives, since a length costs nothing to announce. */
  meter(request: FastifyRequest, body: Readable): Readable {
    const { headers } = request;
    const length = headers['transfer-encoding'] ? Infinity : Number(headers['content-length'] ?? 0);
    if (length <= SMALL_BODY_BYTES) return body;
    if (/^multipart\/form-data/i.test(headers['content-type'] ?? '')) {
      // Only an upload's route reads a form, after authentication, and a file at a time.
      const { fields = [] } = request.routeOptions.config.route ?? {};
      const file = fields.find(({ files }) => files)?.files?.bytes ?? 0;
      if (!this.hold(request, Math.min(length, file))) throw new ApiException(BUSY);
      return body;
    }
    let received = 0;
    const metered = new Transform({
      transform: (chunk: Buffer, _encoding, pass) => {
        received += chunk.length;
        const fits = received <= SMALL_BODY_BYTES || this.hold(request, chunk.length);
        pass(fits ? null : new ApiException(BUSY), chunk);
      },
    });
    // It flows only for a reader, so Node can still discard a body that nobody wants.
    metered.once('resume', () => {
      finished(body, (error) => error && metered.destroy(error));
      body.pipe(metered);
    });
    // A client that is still sending would otherwise never get to read its refusal.
    return metered.on('error', () => body.unpipe(metered).resume());
  }

  private hold(request: FastifyRequest, bytes: number): boolean {
    if (request.admission !== 'arriving' || this.bodyBytes + bytes > MOST_BODY_BYTES) return false;
    this.bodyBytes += bytes;
    request.heldBytes += bytes;
    return true;
  }

  /** A refusal would queue behind the other answers, so too long a pipeline is closed instead. */
  private joinPipeline({ socket }: IncomingMessage, response: ServerResponse): boolean {
    const move = (by: number): number => {
      const waiting = (this.pipelined.get(socket) ?? 0) + by;
      this.pipelined.set(socket, waiting);
      return waiting;
    };
    if (move(1) > MOST_PIPELINED) socket.destroy();
    response.once('socket', () => move(-1));
    return !socket.destroyed;
  }

  /** The refusal skips every hook, the error filter and the access log, to cost next to nothing. */
  private hasPlace(request: FastifyRequest, reply: FastifyReply): boolean {
    if (this.inFlight < this.most || isProbe(request)) return true;
    this.leave(request);
    request.admission = 'shed';
    reply.hijack().raw.writeHead(503, BUSY_HEADERS).end(BUSY_BODY);
    this.refusals.inc();
    if (performance.now() - this.warnedAt > BETWEEN_WARNINGS_MS) {
      this.warnedAt = performance.now();
      this.runtime.log.warn('The gateway is full, and turns requests away', { most: this.most });
    }
    return false;
  }
}

/** Call it before any other hook is added. */
export function shedExcessLoad(server: FastifyInstance, runtime: Runtime): void {
  const admission = new Admission(runtime);
  const batcher = new RequestBatcher(server.server);
  server.server.maxConnections = MOST_CONNECTIONS;
  server.decorateRequest('admission', 'arriving');
  server.decorateRequest('heldBytes', 0);
  server.addHook('onRequest', (request, reply, done) => {
    if (admission.arrive(request, reply)) done();
  });
  server.addHook('preParsing', (request, _reply, body, done) =>
    done(null, admission.meter(request, body)),
  );
  server.addHook('preHandler', (request, reply, done) => {
    // `callNotFound` brings a request through here a second time.
    if (isProbe(request) || request.admission !== 'arriving') done();
    else if (admission.enter(request, reply)) batcher.add(done);
  });
  server.addHook('onSend', (request, _reply, answer, done) => {
    admission.leave(request);
    done(null, answer);
  });
}
