import type { IncomingHttpHeaders } from 'node:http';
import type { Logger } from 'kysely';
import type { Config } from '../config/config.ts';
import { StartupError } from '../config/startup-error.ts';
import { version } from '../config/version.ts';

/** Spans name routes, procedures and statements. They hold no URL, address, input or query parameter. */
export interface Tracing {
  request(headers: IncomingHttpHeaders): {
    within(work: () => void): void;
    end(method: string, route: string, status: number): void;
  };
  call<T>(procedure: string, run: () => Promise<T>): Promise<T>;
  onQuery: Logger;
  stop(): Promise<void>;
}

/** Without the standard settings, no OpenTelemetry code is even loaded. */
export async function startTracing(config: Config): Promise<Tracing | undefined> {
  const { OTEL_TRACES_EXPORTER: chosen, OTEL_EXPORTER_OTLP_PROTOCOL: protocol } = config;
  const wanted = chosen ?? config.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT ?? config.OTEL_EXPORTER_OTLP_ENDPOINT;
  if (!wanted || chosen === 'none' || config.OTEL_SDK_DISABLED) return undefined;
  if (chosen && chosen !== 'otlp')
    throw new StartupError('Wrong setting: OTEL_TRACES_EXPORTER must be otlp or none.');
  if (protocol !== 'http/protobuf' && protocol !== 'http/json') {
    throw new StartupError('Wrong setting: OTEL_EXPORTER_OTLP_PROTOCOL must be http/protobuf or http/json.');
  }

  const { context, propagation, ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } =
    await import('@opentelemetry/api');
  const { BatchSpanProcessor, NodeTracerProvider } = await import('@opentelemetry/sdk-trace-node');
  const { defaultResource, detectResources, envDetector, resourceFromAttributes } =
    await import('@opentelemetry/resources');
  const { OTLPTraceExporter } = await (protocol === 'http/json'
    ? import('@opentelemetry/exporter-trace-otlp-http')
    : import('@opentelemetry/exporter-trace-otlp-proto'));
  const provider = new NodeTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ 'service.name': 'payam', 'service.version': version }))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });
  provider.register();
  const tracer = provider.getTracer('payam', version);
  const failed = { code: SpanStatusCode.ERROR };

  return {
    request(headers) {
      const parent = propagation.extract(ROOT_CONTEXT, headers);
      const span = tracer.startSpan('request', { kind: SpanKind.SERVER }, parent);
      return {
        within: (work) => context.with(trace.setSpan(parent, span), work),
        end(method, route, status) {
          if (status >= 500) span.setStatus(failed);
          span.setAttributes({
            'http.request.method': method,
            'http.route': route,
            'http.response.status_code': status,
          });
          span.updateName(`${method} ${route}`).end();
        },
      };
    },
    call: (procedure, run) =>
      tracer.startActiveSpan(procedure, async (span) => {
        try {
          return await run();
        } catch (error) {
          // A procedure's guard has made every error a refusal by now.
          const { reason, code } = error as { reason: string; code: string };
          span.setAttribute('error.type', reason);
          if (code === 'INTERNAL_SERVER_ERROR' || code === 'SERVICE_UNAVAILABLE') span.setStatus(failed);
          throw error;
        } finally {
          span.end();
        }
      }),
    onQuery({ level, query, queryDurationMillis }) {
      // Sweeps and other background queries would each make a trace of their own.
      if (!trace.getActiveSpan()) return;
      const span = tracer.startSpan('postgres', {
        kind: SpanKind.CLIENT,
        startTime: performance.now() - queryDurationMillis,
        attributes: { 'db.system.name': 'postgresql', 'db.query.text': query.sql },
      });
      if (level === 'error') span.setStatus(failed);
      span.end();
    },
    // A collector that is away must not fail the stop.
    stop: () => provider.shutdown().catch(() => undefined),
  };
}
