<template>
  <p>The data is made up.</p>
</template>
