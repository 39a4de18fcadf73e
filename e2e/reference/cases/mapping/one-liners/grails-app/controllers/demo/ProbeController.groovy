package demo

class ProbeController {

    def sessionFactory

    private void show(Closure probe) {
        Pet.withTransaction { status ->
            String text = String.valueOf((Object) probe.call())
            sessionFactory.currentSession.flush()
            status.setRollbackOnly()
            render text
        }
    }

    def byDiscriminator() {
        show { Pet.withCriteria { eq 'class', 'dog' } }
    }

    def subclassList() {
        show { Dog.list() }
    }

    def subclassGetOther() {
        show { Dog.get(Pet.findByName('Tom').id) }
    }

    def bulkDeleteWithJoinTable() {
        show { Pet.executeUpdate("delete Pet where name = 'Tom'") }
    }

    def bulkDeleteSubclass() {
        show { Dog.executeUpdate("delete Dog where name = 'None'") }
    }

    def bulkUpdateSubclass() {
        show { Dog.executeUpdate("update Dog set name = 'Max'") }
    }

    def whereDeleteWithJoinTable() {
        show { Pet.where { name == 'Tom' }.deleteAll() }
    }

    def noTimestamp() {
        show { new Toy(name: 'rope').save(flush: true).dateCreated }
    }

    def embeddedFinder() {
        show { Keeper.findByHome(new Address(town: 'Ayr', street: 'High'))?.name }
    }

    def embeddedWhere() {
        show { Keeper.where { home.town == 'Ayr' }.count() }
    }

    def embeddedCriteria() {
        show { Keeper.withCriteria { eq 'home.town', 'Ayr' }*.name }
    }

    def embeddedProjection() {
        show { Keeper.executeQuery('select k.home from Keeper k')*.town }
    }

    def embeddedChange() {
        show { Keeper.first().home.town = 'Ely' }
    }

    def embeddedReplace() {
        show {
            Keeper.first().home = new Address(town: 'Ely')
            'replaced'
        }
    }

    def associationProjection() {
        show { Keeper.withCriteria { projections { property 'favourite' } }*.name }
    }

    def associationId() {
        show { Keeper.executeQuery('select k.favourite.id from Keeper k') }
    }

    def wrongAssociation() {
        show { Keeper.withCriteria { eq 'favourite', Toy.first() } }
    }

    def idForAssociation() {
        show { Keeper.findAllByFavourite(3L)*.name }
    }

    def indexColumn() {
        show { Keeper.first().addToShelf(name: 'rope').save().shelf*.name }
    }

    def sqlType() {
        show { Keeper.first().note = 'too long' }
    }

    def ignoreNotFound() {
        show { sessionFactory.currentSession.createSQLQuery('update keeper set mascot_id = 99').executeUpdate() }
    }

    def compositeList() {
        show { Visit.list()*.keeper*.name }
    }

    def compositeFinder() {
        show { Visit.findByKeeperAndDay(Keeper.first(), 1).reason }
    }

    def compositeFirst() {
        show { Visit.first() }
    }

    def compositeChange() {
        show { Visit.findByDay(1).reason = 'vet' }
    }

    def compositeDelete() {
        show { Visit.findByDay(1).delete() }
    }

    def uuid() {
        show {
            Badge badge = new Badge(text: 'a').save()
            badge.discard()
            sessionFactory.currentSession.clear()
            badge.id.size()
        }
    }

    def onlyAnId() {
        show { new Marker().save().id }
    }

    def closureHook() {
        show { new Collar(colour: 'red', size: 1).save(flush: true).colour }
    }

    def uniqueGroup() {
        show {
            new Collar(colour: 'RED', size: 1).save(flush: true)
            [new Collar(colour: 'RED', size: 1).validate(), new Collar(colour: 'RED', size: 2).validate()]
        }
    }

    def uniqueUnsaved() {
        show { new Kennel(name: 'a', pet: new Pet(name: 'Kit')).validate() }
    }

    def uniqueSaved() {
        show {
            new Kennel(name: 'a', pet: Pet.first()).save(flush: true)
            new Kennel(name: 'b', pet: Pet.first()).validate()
        }
    }

    def mergeNewChild() {
        show {
            Pet rex = Pet.findByName('Rex')
            rex.toys.size()
            rex.discard()
            rex.toys.add(new Toy(name: 'rope'))
            rex.merge(flush: true).toys*.name.sort()
        }
    }

    def mergeProxy() {
        show { Pet.load(2).merge(flush: true).name }
    }

    def validatedAtFlush() {
        show { Pet.findByName('Tom').name = null }
    }

    def textForAssociation() {
        show { Keeper.findAllByFavourite('3')*.name }
    }
}
