package helpdesk

class Ticket {
    String subject
    String reference

    static constraints = {
        reference nullable: true
    }

    def beforeValidate() {
        Journal.note 'beforeValidate'
    }

    def beforeInsert() {
        Journal.note 'beforeInsert'
    }

    def afterInsert() {
        Journal.note 'afterInsert'
    }

    def beforeUpdate() {
        Journal.note 'beforeUpdate'
    }

    def afterUpdate() {
        Journal.note 'afterUpdate'
    }

    def beforeDelete() {
        Journal.note 'beforeDelete'
    }

    def afterDelete() {
        Journal.note 'afterDelete'
    }
}
