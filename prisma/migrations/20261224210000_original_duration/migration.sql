-- AlterTable
ALTER TABLE "Task" ADD COLUMN     "originalDuration" INTEGER;
