import { NestedRuntimeException, packageOf } from '../orm/exceptions/classes.ts';

const spring = packageOf('org.springframework.transaction');
const TransactionException = spring('TransactionException', NestedRuntimeException);
const usage = spring('TransactionUsageException', TransactionException);

export const UnexpectedRollbackException = spring('UnexpectedRollbackException', TransactionException);
export const IllegalTransactionStateException = spring('IllegalTransactionStateException', usage);
export const NoTransactionException = spring('NoTransactionException', usage);
export const HeuristicCompletionException = spring('HeuristicCompletionException', TransactionException);
export const CannotCreateTransactionException = spring(
  'CannotCreateTransactionException',
  TransactionException,
);
export const NestedTransactionNotSupportedException = spring(
  'NestedTransactionNotSupportedException',
  CannotCreateTransactionException,
);
