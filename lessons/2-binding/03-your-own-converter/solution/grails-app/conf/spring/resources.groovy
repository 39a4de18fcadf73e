beans = {
    postcodeConverter(post.PostcodeConverter)
    weightConverter(post.WeightConverter)
}
