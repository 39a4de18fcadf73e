import { defineClass, defineException, Throwable, types, type GroovyClass } from '../../groovy/index.ts';

/** Every exception class here, so that a project can import and catch it. */
export const exceptionClasses: GroovyClass[] = [];

/** Defines the exception classes of one package. */
export function packageOf(name: string): (simpleName: string, parent: GroovyClass) => GroovyClass {
  return (simpleName, parent) => {
    const type = defineException(`${name}.${simpleName}`, parent);
    exceptionClasses.push(type);
    return type;
  };
}

const jpa = packageOf('jakarta.persistence');
export const PersistenceException = jpa('PersistenceException', types.RuntimeException);
export const TransactionRequiredException = jpa('TransactionRequiredException', PersistenceException);
export const EntityNotFoundException = jpa('EntityNotFoundException', PersistenceException);
export const EntityExistsException = jpa('EntityExistsException', PersistenceException);
export const OptimisticLockException = jpa('OptimisticLockException', PersistenceException);
export const JpaPessimisticLockException = jpa('PessimisticLockException', PersistenceException);

const hibernate = packageOf('org.hibernate');
export const AssertionFailure = hibernate('AssertionFailure', types.RuntimeException);
export const HibernateException = hibernate('HibernateException', PersistenceException);
export const LazyInitializationException = hibernate('LazyInitializationException', HibernateException);
export const MappingException = hibernate('MappingException', HibernateException);
export const NonUniqueObjectException = hibernate('NonUniqueObjectException', HibernateException);
export const NonUniqueResultException = hibernate('NonUniqueResultException', HibernateException);
export const PropertyValueException = hibernate('PropertyValueException', HibernateException);
export const QueryException = hibernate('QueryException', HibernateException);
export const QueryParameterException = hibernate('QueryParameterException', QueryException);
export const StaleStateException = hibernate('StaleStateException', HibernateException);
export const StaleObjectStateException = hibernate('StaleObjectStateException', StaleStateException);
export const TransientObjectException = hibernate('TransientObjectException', HibernateException);
export const TransientPropertyValueException = hibernate(
  'TransientPropertyValueException',
  TransientObjectException,
);
export const UnresolvableObjectException = hibernate('UnresolvableObjectException', HibernateException);
export const ObjectNotFoundException = hibernate('ObjectNotFoundException', UnresolvableObjectException);
export const ObjectDeletedException = hibernate('ObjectDeletedException', UnresolvableObjectException);
export const EntityActionVetoException = packageOf('org.hibernate.action.internal')(
  'EntityActionVetoException',
  HibernateException,
);
export const JDBCException = hibernate('JDBCException', HibernateException);
export const PessimisticLockException = hibernate('PessimisticLockException', JDBCException);
export const IdentifierGenerationException = hibernate(
  'id.IdentifierGenerationException',
  HibernateException,
);
export const QuerySyntaxException = hibernate('hql.internal.ast.QuerySyntaxException', QueryException);
export const ConstraintViolationException = hibernate(
  'exception.ConstraintViolationException',
  JDBCException,
);
export const DataException = hibernate('exception.DataException', JDBCException);
export const SQLGrammarException = hibernate('exception.SQLGrammarException', JDBCException);
export const LockAcquisitionException = hibernate('exception.LockAcquisitionException', JDBCException);
export const GenericJDBCException = hibernate('exception.GenericJDBCException', JDBCException);

export const NestedRuntimeException = defineClass<Throwable>({
  name: 'org.springframework.core.NestedRuntimeException',
  extends: types.RuntimeException,
  methods: {
    'getRootCause()': (self) => self.cause && innermost(self),
    'getMostSpecificCause()': innermost,
  },
});

const spring = packageOf('org.springframework');
export const DataAccessException = spring('dao.DataAccessException', NestedRuntimeException);
const lasting = spring('dao.NonTransientDataAccessException', DataAccessException);
const passing = spring('dao.TransientDataAccessException', DataAccessException);
const uncategorized = spring('dao.UncategorizedDataAccessException', lasting);
const concurrency = spring('dao.ConcurrencyFailureException', passing);
const retrieval = spring('dao.DataRetrievalFailureException', lasting);
const optimistic = spring('dao.OptimisticLockingFailureException', concurrency);
export const DataIntegrityViolationException = spring('dao.DataIntegrityViolationException', lasting);
export const DuplicateKeyException = spring('dao.DuplicateKeyException', DataIntegrityViolationException);
export const ApiUsageException = spring('dao.InvalidDataAccessApiUsageException', lasting);
export const ResourceUsageException = spring('dao.InvalidDataAccessResourceUsageException', lasting);
export const ResourceFailureException = spring('dao.DataAccessResourceFailureException', lasting);
export const IncorrectResultSizeException = spring('dao.IncorrectResultSizeDataAccessException', retrieval);
export const PessimisticLockingFailureException = spring(
  'dao.PessimisticLockingFailureException',
  concurrency,
);
export const CannotAcquireLockException = spring(
  'dao.CannotAcquireLockException',
  PessimisticLockingFailureException,
);
export const DeadlockLoserException = spring(
  'dao.DeadlockLoserDataAccessException',
  PessimisticLockingFailureException,
);
export const BadSqlGrammarException = spring('jdbc.BadSqlGrammarException', ResourceUsageException);
export const UncategorizedSQLException = spring('jdbc.UncategorizedSQLException', uncategorized);
const objectRetrieval = spring('orm.ObjectRetrievalFailureException', retrieval);
const objectLocking = spring('orm.ObjectOptimisticLockingFailureException', optimistic);

/** Spring has these once for each major version of Hibernate. */
function hibernateSupport(
  name: string,
): Record<'system' | 'jdbc' | 'query' | 'retrieval' | 'locking', GroovyClass> {
  return {
    system: spring(`orm.${name}.HibernateSystemException`, uncategorized),
    jdbc: spring(`orm.${name}.HibernateJdbcException`, uncategorized),
    query: spring(`orm.${name}.HibernateQueryException`, ResourceUsageException),
    retrieval: spring(`orm.${name}.HibernateObjectRetrievalFailureException`, objectRetrieval),
    locking: spring(`orm.${name}.HibernateOptimisticLockingFailureException`, objectLocking),
  };
}

export const SPRING_ORM = {
  hibernate4: hibernateSupport('hibernate4'),
  hibernate5: hibernateSupport('hibernate5'),
};

export const ConverterNotFoundException = spring(
  'core.convert.ConverterNotFoundException',
  NestedRuntimeException,
);
export const ConversionFailedException = spring(
  'core.convert.ConversionFailedException',
  NestedRuntimeException,
);
export const InvalidPropertyException = packageOf('org.codehaus.groovy.grails.exceptions')(
  'InvalidPropertyException',
  types.RuntimeException,
);

/** The driver's exception, which knows what Postgres said. */
export class DriverException extends Throwable {
  sqlState: string = '';
  constraint: string | null = null;
  sql: string = '';
}

export const PSQLException = defineClass<DriverException>({
  name: 'org.postgresql.util.PSQLException',
  extends: types.SQLException,
  methods: { 'getSQLState()': (self) => self.sqlState, 'getErrorCode()': () => 0 },
});

exceptionClasses.push(NestedRuntimeException, PSQLException);

function innermost(throwable: Throwable): Throwable {
  return throwable.cause ? innermost(throwable.cause) : throwable;
}
