import { NestedRuntimeException, packageOf } from '../orm/exceptions/classes.ts';

const spring = packageOf('org.springframework.transaction');
const TransactionException = spring('TransactionException', NestedRuntimeException);
const usage = spring('TransactionUsageException', TransactionException);

export const UnexpectedRollbackException = spring('UnexpectedRollbackException', TransactionException);
export const IllegalTransactionStateException = spring('IllegalTransactionStateException', usage);
export const NoTransactionException = spring('NoTransactionException', usage);
export const NestedTransactionNotSupportedException = spring(
  'NestedTransactionNotSupportedException',
  spring('CannotCreateTransactionException', TransactionException),
);
