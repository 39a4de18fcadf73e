beans = {
    postcodeRegistrar(post.PostcodeRegistrar)
    weightConverter(post.WeightConverter)
}
