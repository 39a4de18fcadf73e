package demo

import grails.gorm.dirty.checking.DirtyCheck

@DirtyCheck
abstract class Named {
    String name

    def beforeValidate() {
        name = name?.trim()
    }

    def afterLoad() {
        Diary.note "loaded $name"
    }

    boolean equals(Object other) {
        other instanceof Named && other.name == name
    }

    int hashCode() {
        name.hashCode()
    }

    static constraints = {
        name maxSize: 5
    }
}
