import { defineException, types } from '../../groovy/index.ts';

const CONCURRENT = 'java.util.concurrent';

export const threadExceptions = {
  IllegalMonitorState: defineException('java.lang.IllegalMonitorStateException', types.RuntimeException),
  IllegalThreadState: defineException(
    'java.lang.IllegalThreadStateException',
    types.IllegalArgumentException,
  ),
  Cancellation: defineException(`${CONCURRENT}.CancellationException`, types.IllegalStateException),
  Completion: defineException(`${CONCURRENT}.CompletionException`, types.RuntimeException),
  RejectedExecution: defineException(`${CONCURRENT}.RejectedExecutionException`, types.RuntimeException),
  BrokenBarrier: defineException(`${CONCURRENT}.BrokenBarrierException`, types.Exception),
} as const;
