package choir

class BootStrap {
    def init = {
        Choir.withTransaction {
            new Choir(name: 'Larks').addToSingers(name: 'Nadia', voice: 'alto').save()
            Choir owls = new Choir(name: 'Owls').addToSingers(name: 'Osric', voice: 'bass').save()
            owls.hall = new Hall(name: 'Old Mill').save()
        }
    }
}
