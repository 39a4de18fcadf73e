// The text of what an export adds to a project, so that Gradle can build it.

export const GRAILS_RELEASE = '7.0.13';

export const BUILD_GRADLE = `buildscript {
    repositories {
        mavenCentral()
        maven { url = 'https://repo.grails.org/grails/restricted' }
    }
    dependencies {
        classpath platform("org.apache.grails:grails-bom:$grailsVersion")
        classpath 'org.apache.grails:grails-gradle-plugins'
    }
}

apply plugin: 'org.apache.grails.gradle.grails-web'
apply plugin: 'org.apache.grails.gradle.grails-gsp'

repositories {
    mavenCentral()
    maven { url = 'https://repo.grails.org/grails/restricted' }
}

dependencies {
    implementation platform("org.apache.grails:grails-bom:$grailsVersion")
    ['core', 'web-boot', 'logging', 'databinding', 'services', 'url-mappings', 'interceptors', 'rest-transforms',
     'gsp', 'layout', 'scaffolding', 'async', 'events', 'data-hibernate5'].each {
        implementation "org.apache.grails:grails-$it"
    }
    ['starter', 'starter-tomcat', 'starter-validation'].each {
        implementation "org.springframework.boot:spring-boot-$it"
    }
    // Date.format, Date.parse and the like. Flushpoint always has them.
    implementation 'org.apache.groovy:groovy-dateutil'
    implementation 'org.apache.groovy:groovy-sql'

    runtimeOnly 'com.zaxxer:HikariCP'
    runtimeOnly 'com.h2database:h2'
    runtimeOnly 'org.postgresql:postgresql'

    testImplementation 'org.apache.grails:grails-testing-support-datamapping'
    testImplementation 'org.apache.grails:grails-testing-support-web'
    testImplementation 'org.spockframework:spock-core'
}

tasks.withType(Test).configureEach {
    useJUnitPlatform()
}
`;

/** Spring Boot reads `config/` beside the build, so this leaves the project's own `application.yml` alone. */
export const DATABASE_SETTINGS = `# H2 needs no server. Flushpoint shows PostgreSQL, which locks and fails in its own ways:
#   url: jdbc:postgresql://localhost/postgres
#   driverClassName: org.postgresql.Driver
#   username: postgres
# create-drop empties the tables, so give it a database of its own.
dataSource:
  url: jdbc:h2:mem:app;DB_CLOSE_ON_EXIT=FALSE;NON_KEYWORDS=USER,KEY,VALUE,YEAR,MONTH,DAY
  driverClassName: org.h2.Driver
  username: sa
  password: ''
  dbCreate: create-drop
`;

export const USUAL_SETTINGS = `grails:
  mime:
    types:
      all: '*/*'
      css: text/css
      csv: text/csv
      form: application/x-www-form-urlencoded
      html: [text/html, application/xhtml+xml]
      js: text/javascript
      json: [application/json, text/json]
      multipartForm: multipart/form-data
      text: text/plain
      xml: [text/xml, application/xml]
  views:
    gsp: { encoding: UTF-8, htmlcodec: xml, codecs: { scriptlet: html } }
`;

export const README = `# A Grails project from Flushpoint

With Java 17 and Gradle 8.11 or a later 8:

    gradle bootRun

Then send the requests in \`requests.http\` to http://localhost:8080. The database is set in \`config/application.yml\`.
`;

export function applicationClass(packageName: string): string {
  return `package ${packageName}

import grails.boot.GrailsApp
import grails.boot.config.GrailsAutoConfiguration

// Flushpoint's export added this file.
class Application extends GrailsAutoConfiguration {
    static void main(String[] args) {
        GrailsApp.run(Application, args)
    }
}
`;
}

export function urlMappingsClass(packageName: string): string {
  return `package ${packageName}

// Flushpoint's export added this file.
class UrlMappings {
    static mappings = {
        "/$controller/$action?/$id?(.$format)?" {}
    }
}
`;
}
