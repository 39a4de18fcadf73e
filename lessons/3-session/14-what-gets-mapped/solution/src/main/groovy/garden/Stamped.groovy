package garden

import grails.gorm.dirty.checking.DirtyCheck

@DirtyCheck
abstract class Stamped {
    String editor
    Date dateCreated
    Date lastUpdated
}
