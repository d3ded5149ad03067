<template>
  <nav><NuxtLink to="/">Chart</NuxtLink> <NuxtLink to="/about">About</NuxtLink></nav>
  <NuxtPage />
</template>
