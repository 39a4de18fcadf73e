import type { RunContext } from '../context/run-context.ts';
import { defineClass, GroovyArray, Instance, types, type GroovyClass } from '../groovy/index.ts';

const GROOVY_SYSTEM = defineClass({
  name: 'groovy.lang.GroovySystem',
  unsupportedStatics: ['metaClassRegistry', 'shortVersion'],
});

const PLUGIN_MANAGER = defineClass({
  name: 'grails.plugins.GrailsPluginManager',
  methods: {
    'getAllPlugins()'(_, __, groovy) {
      groovy.host.log('warn', 'plugins', 'Flushpoint is not made of plugins, so the list of them is empty.');
      return new GroovyArray(types.Object, []);
    },
  },
  unsupported: ['getGrailsPlugin', 'hasGrailsPlugin', 'userPlugins'],
});

export const installationClasses: readonly GroovyClass[] = [GROOVY_SYSTEM, PLUGIN_MANAGER];

/** What the welcome page of a new application asks about the software under it. */
export function describeInstallation({ groovy, beans }: RunContext, groovyRelease: string): void {
  groovy.extend(GROOVY_SYSTEM, { statics: { 'getVersion()': () => groovyRelease } });
  beans.register('pluginManager', new Instance(PLUGIN_MANAGER));
}
