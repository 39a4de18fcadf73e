title: Binding
