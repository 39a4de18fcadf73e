import type { SourceFile } from '../../groovy/index.ts';

/** It is written in Groovy, and compiled with a project that needs it, so that its methods can be overridden. */
export const RESTFUL_CONTROLLER: SourceFile = {
  path: 'grails/rest/RestfulController.groovy',
  text: `package grails.rest

import grails.gorm.transactions.ReadOnly
import grails.gorm.transactions.Transactional

@ReadOnly
abstract class RestfulController<T> {
    static allowedMethods = [save: 'POST', update: ['PUT', 'POST'], patch: 'PATCH', delete: 'DELETE']

    Class resource
    String resourceClassName
    String resourceName
    boolean readOnly

    RestfulController(Class type, boolean isReadOnly = false) {
        resource = type
        resourceClassName = type.simpleName
        resourceName = type.simpleName.uncapitalize()
        readOnly = isReadOnly
    }

    def index(Integer max) {
        params.max = max > 0 ? Math.min(max, 100) : 10
        respond listAllResources(params), model: [(resourceName + 'Count'): countResources()]
    }

    def show() {
        respond queryForResource(params.id)
    }

    def create() {
        if (!handleReadOnly()) respond createResource()
    }

    def edit() {
        if (!handleReadOnly()) respond queryForResource(params.id)
    }

    @Transactional
    def save() {
        if (handleReadOnly()) return
        def object = createResource()
        if (isRefused(object, 'create', transactionStatus)) return
        saveResource(object)
        confirmWrite('created', object, [status: 201, view: 'show'])
    }

    @Transactional
    def update() {
        def object = findForWrite(transactionStatus)
        if (object == null) return
        object.properties = getObjectToBind()
        if (isRefused(object, 'edit', transactionStatus)) return
        updateResource(object)
        confirmWrite('updated', object, [status: 200])
    }

    @Transactional
    def patch() {
        update()
    }

    @Transactional
    def delete() {
        def object = findForWrite(transactionStatus)
        if (object == null) return
        deleteResource(object)
        backToList('deleted', object.id, 204)
    }

    protected boolean handleReadOnly() {
        if (readOnly) render status: 405
        readOnly
    }

    protected getObjectToBind() { request }

    protected queryForResource(Serializable id) { resource.get(id) }

    protected List listAllResources(Map options) { resource.list(options) }

    protected Integer countResources() { resource.count() }

    protected createResource(Map values) { resource.newInstance(values) }

    protected createResource() {
        def object = resource.newInstance()
        bindData(object, getObjectToBind())
        object
    }

    protected saveResource(object) { object.save(flush: true) }

    protected updateResource(object) { saveResource(object) }

    protected void deleteResource(object) { object.delete(flush: true) }

    protected void notFound() { backToList('not.found', params.id, 404) }

    protected String getClassMessageArg() { message(code: resourceName + '.label', default: resourceClassName) }

    private findForWrite(transaction) {
        if (handleReadOnly()) return null
        def object = queryForResource(params.id)
        if (object == null) {
            transaction.setRollbackOnly()
            notFound()
        }
        object
    }

    private boolean isRefused(object, String formView, transaction) {
        if (object.validate()) return false
        transaction.setRollbackOnly()
        respond object.errors, view: formView
        true
    }

    private void confirmWrite(String outcome, object, Map options) {
        if (cameFromForm()) {
            announce(outcome, object.id)
            redirect object
            return
        }
        def link = [resource: controllerName, action: 'show', id: object.id, absolute: true]
        response.addHeader('Location', grailsLinkGenerator.link(link + [namespace: hasProperty('namespace') ? namespace : null]))
        respond object, options
    }

    private void backToList(String outcome, id, int code) {
        if (cameFromForm()) {
            announce(outcome, id)
            redirect action: 'index', method: 'GET'
        } else {
            render status: code
        }
    }

    private boolean cameFromForm() { request.format in ['form', 'multipartForm'] }

    private void announce(String outcome, id) {
        flash.message = message(code: "default.\${outcome}.message", args: [classMessageArg, id])
    }
}
`,
};
