import { libraryClass } from '../../model/registry.ts';

/** These change how the compiler checks or optimises code, or only inform, so a run is the same without them. */
const WITHOUT_EFFECT = [
  'java.lang.Override',
  'java.lang.Deprecated',
  'java.lang.SuppressWarnings',
  'java.lang.FunctionalInterface',
  'java.lang.SafeVarargs',
  'groovy.lang.DelegatesTo',
  'groovy.transform.CompileStatic',
  'groovy.transform.CompileDynamic',
  'groovy.transform.TypeChecked',
  'groovy.transform.PackageScope',
  'groovy.transform.SelfType',
  'groovy.transform.Generated',
  'groovy.transform.Field',
  'groovy.transform.stc.ClosureParams',
  'java.lang.annotation.Retention',
  'java.lang.annotation.Target',
  'java.lang.annotation.Documented',
];

for (const name of WITHOUT_EFFECT) libraryClass(name, { kind: 'annotation' });
