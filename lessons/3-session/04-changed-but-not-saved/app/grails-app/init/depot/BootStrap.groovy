package depot

class BootStrap {
    def init = {
        Parcel.withTransaction {
            new Parcel(address: '1 Mill Lane').save()
            new Parcel(address: '2 Dock Road').save()
        }
    }
}
